# Grades a class in shards. Save it as .gitlab-ci.yml in the teacher's private repository.
variables:
  CLASS: submissions # a folder of students, or an LMS download
  KATAS: core

default:
  image: node:24
  before_script:
    - npm ci

stages: [grade, merge]

grade:
  stage: grade
  parallel: 3
  script:
    - npm run -s kata -- cohort "$CLASS" --katas "$KATAS" --shard "${CI_NODE_INDEX:-1}/$CI_NODE_TOTAL" --out "shards/${CI_NODE_INDEX:-1}"
  artifacts:
    when: always
    paths: [shards]

merge:
  stage: merge
  when: always
  script:
    - npm run -s kata -- merge shards/* --out marks --report junit=marks/junit.xml
  artifacts:
    when: always
    paths: [marks]
    reports:
      junit: marks/junit.xml

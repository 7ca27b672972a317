# Collects and grades one assignment. Save it as .gitlab-ci.yml in the teacher's private repository, beside
# course.yaml and the roster that it names. Add the CI/CD variable CLASS_TOKEN, a token that can read the students'
# repositories. Scope it to the environment "collect", so that no job has both it and students' running code.
spec:
  inputs:
    assignment:
      description: Its name in the course file
      default: '' # without one, every push would show a failed pipeline
---
workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "web"

variables:
  COURSE: course.yaml
  ASSIGNMENT:
    value: '$[[ inputs.assignment ]]'
    expand: false

default:
  image: node:24
  before_script:
    # A job's tokens are in the environment of all its steps.
    - npm ci --ignore-scripts

stages: [collect, grade, merge]

collect:
  stage: collect
  environment:
    name: collect
    action: prepare
  script:
    - git config --global "credential.$CI_SERVER_URL.helper" '!f() { echo username=oauth2; echo "password=$CLASS_TOKEN"; }; f'
    - npm run -s kata -- collect --course "$COURSE" --assignment "${ASSIGNMENT:?Give the input assignment}" --out class
    - tar -czf class.tgz --exclude=class/.kata-git class
  artifacts:
    paths: [class.tgz]

grade:
  stage: grade
  parallel: 3
  script:
    # The job runs as root, so Chromium judges only if the runner allows bubblewrap. The class page says when it did not.
    - apt-get update && apt-get install -y --no-install-recommends bubblewrap chromium || echo "Grading without them."
    # What a workspace leaves out, and each lab's own packages.
    - npm run -s kata -- install --all
    - tar -xzf class.tgz
    - >-
      npm run -s kata -- cohort class --course "$COURSE" --assignment "$ASSIGNMENT"
      --shard "${CI_NODE_INDEX:-1}/$CI_NODE_TOTAL" --out "shards/${CI_NODE_INDEX:-1}"
  artifacts:
    when: always
    paths: [shards]

merge:
  stage: merge
  when: always
  script:
    - npm run -s kata -- merge shards/* --course "$COURSE" --assignment "$ASSIGNMENT" --out marks --report junit=marks/junit.xml
  artifacts:
    when: always
    # Commit the record beside the course file, so that the next run keeps the seed and the marks so far.
    paths: [marks, '*.marks.json']
    reports:
      junit: marks/junit.xml

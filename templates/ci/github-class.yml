# Collects and grades one assignment. Save it as .github/workflows/class.yml in the teacher's private repository,
# beside course.yaml and the roster that it names. Add the secret CLASS_TOKEN, a token that can read the students'
# repositories.
name: Grade the class

on:
  workflow_dispatch:
    inputs:
      assignment:
        description: Its name in the course file
        required: true

permissions:
  contents: read

env:
  COURSE: course.yaml
  ASSIGNMENT: ${{ inputs.assignment }}
  SHARDS: 3 # keep it equal to the length of the list under "matrix"

jobs:
  # Apart from the grading, so that no job has both the token and students' running code.
  collect:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci --ignore-scripts
      - run: |
          # shellcheck disable=SC2016 # git expands it, so the token is never on the disk
          git config --global credential.https://github.com.helper '!f() { echo username=x-access-token; echo "password=$CLASS_TOKEN"; }; f'
          npm run -s kata -- collect --course "$COURSE" --assignment "$ASSIGNMENT" --out class
          tar -czf class.tgz --exclude=class/.kata-git class
        env:
          CLASS_TOKEN: ${{ secrets.CLASS_TOKEN }}
      - uses: actions/upload-artifact@v7
        with:
          name: class
          path: class.tgz

  grade:
    needs: collect
    runs-on: ubuntu-latest # it has Chrome, which confirms each failure
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    env:
      SHARD: ${{ matrix.shard }}
      SANDBOX: required
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: actions/download-artifact@v8
        with:
          name: class
      - name: Set up bubblewrap
        run: |
          sudo apt-get update && sudo apt-get install -y bubblewrap
          # Ubuntu 24.04 and later deny it user namespaces until this is off.
          sudo sysctl -e -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm ci --ignore-scripts
      # What a workspace leaves out, and each lab's own packages.
      - run: npm run -s kata -- install --all
      - run: tar -xzf class.tgz
      - run: >-
          npm run -s kata -- cohort class --course "$COURSE" --assignment "$ASSIGNMENT"
          --shard "$SHARD/$SHARDS" --sandbox "$SANDBOX" --out "shards/$SHARD"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.shard }}
          path: shards

  merge:
    needs: grade
    if: ${{ !cancelled() && needs.grade.result != 'skipped' }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          merge-multiple: true
          path: shards
      - run: npm ci --ignore-scripts
      - run: npm run -s kata -- merge shards/* --course "$COURSE" --assignment "$ASSIGNMENT" --out marks
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: marks
          path: marks
      # Commit this beside the course file, so that the next run keeps the seed and the marks so far.
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: record
          path: '*.marks.json'

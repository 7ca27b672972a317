# Grades a class in shards. Save it as .github/workflows/class.yml in the teacher's private repository.
name: Grade the class

on: workflow_dispatch

permissions:
  contents: read

env:
  CLASS: submissions # a folder of students, or an LMS download
  KATAS: core
  SHARDS: 3 # keep it equal to the length of the list under "matrix"

jobs:
  grade:
    runs-on: ubuntu-latest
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
      - name: Set up bubblewrap
        run: |
          sudo apt-get update && sudo apt-get install -y bubblewrap
          # Ubuntu 24.04 and later deny it user namespaces until this is off.
          sudo sysctl -e -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm ci
      - run: npm run -s kata -- cohort "$CLASS" --katas "$KATAS" --shard "$SHARD/$SHARDS" --sandbox "$SANDBOX" --out "shards/$SHARD"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.shard }}
          path: shards

  merge:
    needs: grade
    if: ${{ !cancelled() }}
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
      - run: npm ci
      - run: npm run -s kata -- merge shards/* --out marks
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: marks
          path: marks

# Feedback on every push. Anyone who can push can edit this file, so marks come from the teacher's run.
name: Katas

on: [push, workflow_dispatch]

permissions:
  contents: read

jobs:
  grade:
    runs-on: ubuntu-latest # it has Chrome, which confirms each failure
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm install --ignore-scripts --no-audit --no-fund
      # Any package of the list that the work may import, and each lab's own.
      - run: npm run -s kata -- install --all
      - run: npm run -s grade

# The project's own tests. A course's workflows are in templates/ci/.
name: Tests

on:
  push:
    branches: [main]
    # A student who solves katas in a fork changes only these.
    paths-ignore: ['exercises/**']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - run: npm ci --no-audit --no-fund
      - run: npm test
      # Each runner has Chrome, so this tries the browser's judging too.
      - run: npm run -s kata -- grade core --dir solutions --no-advice --browser always

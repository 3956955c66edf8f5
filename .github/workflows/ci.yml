name: CI

on:
  push:
  pull_request:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    if: github.event_name != 'schedule'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: .ci/run

  other-systems:
    if: github.event_name != 'schedule'
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      # Tests compare text with the files as they are committed.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: npm test

  # The plugins depend on the runners' internals, which any release may change.
  newest-runners:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - name: Move each runner's newest fixture to its latest release
        run: >-
          npm run pnpm -- --filter compat-jest-30 --filter compat-vitest-5 --filter compat-mocha-12
          --filter compat-vitest-browser-5
          update --latest jest "jest-*" "@jest/*" babel-jest vitest "@vitest/*" playwright mocha
      - run: npm run test:compat
        env:
          EXPECTCALL_NEEDS_BROWSER: 1

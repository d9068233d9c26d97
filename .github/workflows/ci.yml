name: ci

on:
  push:
    branches: ['**']
  pull_request:

permissions:
  contents: read

jobs:
  run:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # The checks install Debian 12's packages. The tests kill processes, which an init must reap.
    container:
      image: node:20-bookworm
      options: --init
    steps:
      - uses: actions/checkout@v7
      - run: .ci/run

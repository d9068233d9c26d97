# Packs the tarball on Debian, and checks its binaries on the systems that they are for.
name: prebuilds

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  pack:
    runs-on: ubuntu-latest
    # Debian 12's compilers give binaries that load with glibc 2.28.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v7
      - run: .ci/packages g++-aarch64-linux-gnu clang lld llvm g++-mingw-w64-x86-64-posix
      - run: npm run pack:all
      - uses: actions/upload-artifact@v7
        with:
          name: tarball
          path: anyon-virial-*.tgz

  check:
    needs: pack
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-15, macos-15-intel, windows-2022]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
        with:
          path: checkout
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - uses: actions/download-artifact@v8
        with:
          name: tarball
      - run: npm install --prefix . --ignore-scripts ./anyon-virial-*.tgz
      - run: cp checkout/.ci/programs/{laws,throws}.mjs .
      - run: node laws.mjs write reference.json
      - run: node laws.mjs check reference.json
      - run: node throws.mjs

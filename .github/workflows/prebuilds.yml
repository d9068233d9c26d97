# Builds a binary for each platform, checks it there, and packs them all into one tarball.
name: prebuilds

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  prebuild:
    strategy:
      fail-fast: false
      matrix:
        include:
          # Debian 12's compilers give binaries that load with glibc 2.28. It makes arm64 as well.
          - { os: ubuntu-latest, container: 'node:20-bookworm' }
          - { os: macos-15 }
          - { os: macos-15-intel }
          - { os: windows-2022 }
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - if: ${{ !matrix.container }}
        uses: actions/setup-node@v4
        with:
          node-version: 20
      - if: ${{ matrix.container }}
        run: .ci/checks/tarball
      - run: node scripts/build.mjs dependencies typescript
      - run: node scripts/prebuild.mjs
      - run: node .ci/programs/laws.mjs write reference.json
      - run: PREBUILDS_ONLY=1 node .ci/programs/laws.mjs check reference.json
      - uses: actions/upload-artifact@v4
        with:
          name: prebuilds-${{ matrix.os }}
          path: prebuilds

  pack:
    needs: prebuild
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: actions/download-artifact@v4
        with:
          pattern: prebuilds-*
          path: prebuilds
          merge-multiple: true
      - run: npm pack
      - uses: actions/upload-artifact@v4
        with:
          name: tarball
          path: anyon-virial-*.tgz

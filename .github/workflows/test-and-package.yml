# This workflow has never been run. Expect to adjust it.
name: Test and package
on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:
permissions:
  contents: read
env:
  # Installers must hold Electron's own build.
  ARTSTACK_NO_FALLBACK: "1"
jobs:
  # The tests compare with Debian 12's own wx, GTK, icon themes and Wine.
  test-on-debian:
    runs-on: ubuntu-24.04
    container: node:22-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      # The checkout belongs to the runner's user, and the container's is root.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run

  package:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-24.04
            targets: tar.gz AppImage deb
            command: /usr/bin/artstack
          - os: macos-15
            targets: dmg
            command: release/mac-arm64/Artstack.app/Contents/Resources/bin/artstack
          - os: windows-2025
            targets: nsis
            command: release/win-unpacked/bin/artstack.cmd
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y libgtk-3-0t64 libnss3 libgbm1 libasound2t64 libxss1 libxtst6 fonts-dejavu-core unzip 7zip
      # The other tests lean on Linux: its links, signals and installed themes.
      - run: npm run test:quick -- shared/ renderer/
      - run: npm run package -- ${{ matrix.targets }}
      # The deb brings the AppArmor profile that Ubuntu asks for.
      - if: runner.os == 'Linux'
        run: sudo apt-get install -y ./release/*.deb
      - name: The packaged command line draws what the one on Node draws
        run: |
          node dist/cli.cjs export resources/example-theme --format png --no-cache --out "$RUNNER_TEMP/on-node"
          ${{ matrix.command }} export resources/example-theme --format png --no-cache --out "$RUNNER_TEMP/packaged"
          diff -r "$RUNNER_TEMP/on-node" "$RUNNER_TEMP/packaged"
      - uses: actions/upload-artifact@v4
        with:
          name: artstack-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.tar.gz
            release/*.AppImage
            release/*.deb
            release/*.dmg
            release/*.exe

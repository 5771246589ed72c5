# Checks each pull request on the three systems, in the Electron that ships.
# The corpus is not in the repository, so the tests that need it are skipped.
name: Test

on: pull_request

permissions:
  contents: read

concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with: { persist-credentials: false }
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci
      - run: npm run lint
      - run: npm run typecheck
      # `npm test` would skip the journeys in Electron if this download failed.
      - name: Download Electron
        run: node --print "require('electron')"
      - name: Provide a display, and the user namespaces that Electron's sandbox needs
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes xvfb xauth libnss3-tools
          sudo sysctl --write kernel.apparmor_restrict_unprivileged_userns=0
      - name: Make the screen wide enough for the window's three panes
        if: runner.os == 'Windows'
        shell: powershell
        run: Set-DisplayResolution -Width 1920 -Height 1080 -Force
      - run: npm test
      - uses: actions/upload-artifact@v4
        if: failure()
        with: { name: 'test-results-${{ matrix.os }}', path: test-results, retention-days: 7 }

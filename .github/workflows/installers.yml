name: Installers

on:
  workflow_dispatch:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  installer:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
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
      # Without scripts, so that no source build of the optional addon is tried.
      - run: npm ci --ignore-scripts
      - run: npm run build
      - name: Download the Electron runtime
        run: node node_modules/electron/install.js
      - name: Allow Chromium's sandbox
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Smoke test in real Electron
        run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} npx playwright test --config test/playwright.config.ts electron.spec
        env:
          PLANBOUND_REQUIRE_ELECTRON: 1
      - name: Build the installers, unsigned
        run: npx electron-builder --publish never
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: false
      - uses: actions/upload-artifact@v4
        with:
          name: planbound-${{ runner.os }}
          path: release/Planbound-*
          if-no-files-found: error

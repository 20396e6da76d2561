name: Test
on:
  push:
    branches: [main]
  pull_request:
  workflow_call:
permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: ${{ matrix.node }}
      - run: npm ci
      - run: npm test

  lint-and-dist:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: npm run lint
      - run: npm run coverage
      - name: dist/ is what src/ gives
        run: npm run bundle:check

  action:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
      - id: same
        uses: ./
        with:
          apk: examples/build.apk
          reference: examples/release.apk
          apksigner: auto
      - id: other
        uses: ./
        continue-on-error: true
        with:
          apk: examples/other-build.apk
          reference: examples/release.apk
      - name: The first passed, and the second failed
        shell: bash
        env:
          SIGNED_APK: ${{ steps.same.outputs.signed-apk }}
          OTHER: ${{ steps.other.outcome }} ${{ steps.other.outputs.verdict }}
        run: |
          cmp "$SIGNED_APK" examples/release.apk
          test "$OTHER" = 'failure different'

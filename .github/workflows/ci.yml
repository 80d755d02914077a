name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

env:
  TURBO_TELEMETRY_DISABLED: 1

jobs:
  check:
    name: Lint, typecheck and install from git
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        # Fetch the full history, because check-install installs from this clone and npm rejects a shallow one.
        with: { fetch-depth: 0 }
      - uses: actions/setup-node@v6
        with: { node-version: 24, cache: npm }
      - run: npm ci --ignore-scripts
      - run: npm run lint
      - run: npm run typecheck
      - run: npm run check-install -- --git

  pack:
    name: Build and pack
    runs-on: ubuntu-latest
    outputs:
      tools: ${{ steps.list.outputs.tools }}
    steps:
      - uses: actions/checkout@v6
      # Disable the npm cache, because a release publishes the tarballs that this job builds.
      - uses: actions/setup-node@v6
        with: { node-version: 24, package-manager-cache: false }
      - run: npm ci
      - name: Name the repository, which provenance requires
        run: npm pkg set --workspaces repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      - run: mkdir packed && npm pack --workspaces --pack-destination packed
      - uses: actions/upload-artifact@v6
        with: { name: packed, path: packed, if-no-files-found: error, overwrite: true }
      - id: list
        run: echo "tools=$(jq -c '.bin | keys' package.json)" >> "$GITHUB_OUTPUT"

  golden:
    name: Golden cases of ${{ matrix.tool }}
    needs: pack
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        tool: ${{ fromJSON(needs.pack.outputs.tools) }}
    steps:
      - uses: actions/checkout@v6
      - uses: ./.github/actions/use-packed
      - run: npm test -w "${{ matrix.tool }}" -- golden

  packed:
    name: Packed files on ${{ matrix.os }}, Node ${{ matrix.node }}
    needs: pack
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    # Use bash on Windows too, because PowerShell would swallow the `--` in `npm run SCRIPT -- ARGS`.
    defaults:
      run: { shell: bash }
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v6
      - uses: ./.github/actions/use-packed
        with: { node-version: "${{ matrix.node }}" }
      - run: npm run check-install -- --packed packed
      - if: ${{ !cancelled() }}
        run: npm test --workspaces
      - if: ${{ !cancelled() }}
        run: npx vitest run
      - if: ${{ !cancelled() && runner.os == 'Windows' }}
        run: npm run test:windows

  # Also test under Wine, where console output can be captured. The Windows runner has no console to read.
  wine:
    name: Windows's Node under Wine
    needs: pack
    runs-on: ubuntu-latest
    container: node:22-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
      - uses: ./.github/actions/use-packed
      - run: npm run test:windows

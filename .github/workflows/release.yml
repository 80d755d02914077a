name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

concurrency: release

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  # No npm token is stored: each package lists this workflow as its trusted publisher. See docs/releasing.md.
  publish:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v6
      # Trusted publishing needs npm 11.5.1, which ships with Node 24 but not with Node 22.
      - uses: actions/setup-node@v6
        with: { node-version: 24, package-manager-cache: false }
      - uses: actions/download-artifact@v7
        with: { name: packed, path: packed }
      - run: npm ci --ignore-scripts
      - run: npm run release -- packed "$GITHUB_REF_NAME"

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

  # Each package lists this file as its trusted publisher, so no token is stored. See docs/releasing.md.
  publish:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v6
      # Trusted publishing needs npm 11.5.1, which Node 24 has and Node 22 has not.
      - uses: actions/setup-node@v6
        with: { node-version: 24, package-manager-cache: false }
      - uses: actions/download-artifact@v7
        with: { name: packed, path: packed }
      - run: npm ci --ignore-scripts
      - run: npm run release -- packed "$GITHUB_REF_NAME"

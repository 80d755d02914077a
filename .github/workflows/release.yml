name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: npm ci
      - name: Check that every package has the tag's version
        run: npm pkg get version --workspaces --json | jq -e --arg tag "$GITHUB_REF_NAME" 'all("v" + . == $tag)'
      - name: Name the repository, which provenance requires
        run: npm pkg set --workspaces repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      # Each package lists this workflow as its trusted publisher, so no token is stored.
      - run: npm publish --workspaces --provenance --access public

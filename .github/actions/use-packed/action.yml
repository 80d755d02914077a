name: Use the packed files
description: Sets a checkout up for tests, with the files that would be published in the place of a build.

inputs:
  node-version:
    description: The Node to test with.
    default: "20"

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v6
      with: { node-version: "${{ inputs.node-version }}", cache: npm }
    - uses: actions/download-artifact@v7
      with: { name: packed, path: packed }
    - shell: bash
      run: |
        npm ci --ignore-scripts
        for package in packages/*; do
          tar -xzf packed/*"${package#*/}"-[0-9]*.tgz -C "$package" --strip-components=1 package/dist
        done
        npm rebuild --workspaces --ignore-scripts
        # Unit tests import the source, of which this is a generated part.
        npm run kernel -w @tools/core
        echo PREBUILT=1 >> "$GITHUB_ENV"

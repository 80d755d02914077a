name: Use the packed files
description: Prepares a checkout for testing by unpacking the tarballs that would be published, instead of building.

inputs:
  node-version:
    description: The version of Node to test with.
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
        # Compile the WebAssembly kernels. Unit tests import core's source, which includes these generated files.
        npm run kernel -w @tools/core
        echo PREBUILT=1 >> "$GITHUB_ENV"

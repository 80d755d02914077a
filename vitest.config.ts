/** The test configuration shared by all packages. vitest loads it with the package as the working directory. */
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const isTool = existsSync('src/main.ts');

export default defineConfig({
  root: process.cwd(),
  resolve: {
    alias: [
      { find: /^@tools\/core\/(.*)/, replacement: fromRoot('packages/core/src/$1/index.ts') },
      { find: '#harness', replacement: fromRoot('test/harness/index.ts') },
    ],
  },
  test: {
    include: ['test/*.test.ts', 'test/cross-tool/*.test.ts', ...(isTool ? ['../../test/every-tool/*.test.ts'] : [])],
    setupFiles: [fromRoot('test/harness/seed.ts')],
    globalSetup: [fromRoot('test/harness/build-first.ts')],
    isolate: false,
    testTimeout: 60_000,
  },
});

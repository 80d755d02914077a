/** How every package is tested. vitest runs this from the package's own folder. */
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
      { find: '#testing', replacement: fromRoot('testing/index.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.ts', ...(isTool ? ['../../testing/every-tool/*.test.ts'] : [])],
    setupFiles: [fromRoot('testing/seed.ts')],
    globalSetup: [fromRoot('testing/build-first.ts')],
    isolate: false,
    testTimeout: 60_000,
  },
});

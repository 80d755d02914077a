/** How every tool is built. tsup runs this from the tool's own directory. */
import { existsSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { lazyLibraries } from './scripts/build/lazy-libraries.ts';
import { licences } from './scripts/build/licences.ts';
import { writeManPage } from './scripts/manual/man-page.ts';

export default defineConfig({
  entry: ['src/main.ts', 'src/worker.ts'].filter((entry) => existsSync(entry)),
  // Node starts a CommonJS file several milliseconds sooner than a module.
  format: 'cjs',
  target: 'node20',
  minify: true,
  // For coverage and for stack traces in a checkout. It is not published.
  sourcemap: true,
  clean: true,
  removeNodeProtocol: false,
  esbuildPlugins: [lazyLibraries(), licences()],
  esbuildOptions(options): void {
    // A real import() would start the module loader.
    options.supported = { 'dynamic-import': false };
    options.sourcesContent = false;
  },
  onSuccess: writeManPage,
});

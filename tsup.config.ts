/** The build configuration shared by all tools. tsup loads it with the tool's package as the working directory. */
import { existsSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { lazyLibraries } from './scripts/build/lazy-libraries.ts';
import { licences } from './scripts/build/licences.ts';
import { writeManPage } from './scripts/manual/man-page.ts';

/**
 * Code placed at the top of each bundle to resolve the bin's symbolic link. Under `node --preserve-symlinks-main`,
 * `__filename` is the link that npm created, so the worker script and lazily loaded files would not be found next to
 * it.
 *
 * The code starts with "use strict" because esbuild puts it before its own directive, which only works as the first
 * statement.
 */
const RESOLVE_BIN_LINK = String.raw`"use strict";
if (!/(main|worker)\.cjs$/.test(__filename)) {
  __filename = require("node:fs").realpathSync(__filename);
  __dirname = require("node:path").dirname(__filename);
  require = require("node:module").createRequire(__filename);
}`;

export default defineConfig({
  entry: ['src/main.ts', 'src/worker.ts'].filter((entry) => existsSync(entry)),
  // Node starts a CommonJS file several milliseconds faster than an ES module.
  format: 'cjs',
  target: 'node20',
  minify: true,
  // Source maps are used for coverage and for stack traces during development. They are not published.
  sourcemap: true,
  clean: true,
  removeNodeProtocol: false,
  banner: { js: RESOLVE_BIN_LINK },
  esbuildPlugins: [lazyLibraries(), licences()],
  esbuildOptions(options): void {
    // Compile `import()` to `require()`, because a real `import()` would start Node's ES module loader, which is slow.
    options.supported = { 'dynamic-import': false };
    options.sourcesContent = false;
  },
  onSuccess: writeManPage,
});

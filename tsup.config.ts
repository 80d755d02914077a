/** The build configuration shared by all tools. tsup loads it with the tool's package as the working directory. */
import { existsSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { lazyLibraries } from './scripts/build/lazy-libraries.ts';
import { licences } from './scripts/build/licences.ts';
import { writeManPage } from './scripts/manual/man-page.ts';

/**
 * Code placed at the top of each bundle, so that the tool can find its worker script and lazily loaded files. npm
 * installs a bin as a symbolic link. Under `node --preserve-symlinks-main`, `__filename` is that link, so this code
 * resolves it to the real file.
 *
 * The code repeats "use strict", because that directive works only as the first statement of a file, and esbuild puts
 * its own copy after this code.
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

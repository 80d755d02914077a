import { isBuiltin } from 'node:module';
import { build, type Plugin } from 'esbuild';

/**
 * Code added to the top of each bundled library. CommonJS has no `import.meta.url`, so the build replaces that
 * expression with the `moduleUrl` variable defined here.
 */
const MODULE_URL = "const moduleUrl = require('node:url').pathToFileURL(__filename).href;";

/**
 * Returns an esbuild plugin that bundles each library loaded with `import()` or `require()` into its own file, so that
 * a run that does not need the library never parses it. A `#name` entry in a package's `imports` field also counts as a
 * library.
 *
 * esbuild's own code splitting is not used: it would also split up the code that every run needs, and each extra file
 * slows down start-up.
 */
export function lazyLibraries(): Plugin {
  return {
    name: 'lazy-libraries',
    setup({ onResolve, onEnd, initialOptions }): void {
      const libraries = new Map<string, { name: string; resolveDir: string }>();
      initialOptions.metafile = true;

      onResolve({ filter: /^[^.]/ }, ({ path: name, kind, importer, resolveDir }) => {
        if (kind === 'import-statement' || isBuiltin(name) || importer.includes('node_modules')) return undefined;
        const path = `./${name.replace(/^[@#]|\.js$/g, '').replace(/\W+/g, '-')}.cjs`;
        libraries.set(path, { name, resolveDir });
        return { path, external: true };
      });

      onEnd(async ({ metafile }) => {
        const outputs = metafile?.outputs ?? {};
        const imported = new Set(Object.values(outputs).flatMap(({ imports }) => imports.map(({ path }) => path)));
        const used = [...libraries].filter(([path]) => imported.has(path));
        for (const [path, { name, resolveDir }] of used) {
          // Avoid bundling a library twice. For example, yargs imports cliui, which already gets a file of its own.
          const others = used.filter(([other]) => other !== path);
          const built = await build({
            stdin: { contents: entryFor(name), resolveDir },
            outfile: `${initialOptions.outdir}/${path}`,
            bundle: true,
            minify: true,
            metafile: true,
            platform: 'node',
            target: 'node20',
            alias: Object.fromEntries(others.map(([other, library]) => [library.name, other])),
            external: others.map(([other]) => other),
            banner: { js: MODULE_URL },
            define: { 'import.meta.url': 'moduleUrl' },
          });
          Object.assign(outputs, built.metafile.outputs);
        }
      });
    },
  };
}

/**
 * Returns the source of a CommonJS wrapper for the library `name`.
 *
 * A caller of `import('yargs')` expects `default` to be the library's default export. For a CommonJS file, `default` is
 * `module.exports`. So the wrapper assigns the default export to `module.exports`, and copies the named exports onto
 * it.
 */
function entryFor(name: string): string {
  return `const library = require(${JSON.stringify(name)});
    module.exports = library.default ? Object.assign(library.default, { ...library }) : library;`;
}

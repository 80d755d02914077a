import { defineConfig } from 'tsup';
import { lazyLibraries } from '../../scripts/build/lazy-libraries.ts';
import { licences } from '../../scripts/build/licences.ts';
import manifest from './package.json' with { type: 'json' };

const directories = Object.keys(manifest.exports).map((subpath) => subpath.replace('./', ''));

export default defineConfig({
  entry: Object.fromEntries(directories.map((directory) => [directory, `src/${directory}/index.ts`])),
  format: 'esm',
  target: 'node20',
  dts: true,
  clean: true,
  removeNodeProtocol: false,
  esbuildPlugins: [lazyLibraries(), licences()],
});

import { defineConfig } from 'tsup';
import { lazyLibraries } from '../../scripts/build/lazy-libraries.ts';
import { licences } from '../../scripts/build/licences.ts';
import manifest from './package.json' with { type: 'json' };

const folders = Object.keys(manifest.exports).map((subpath) => subpath.replace('./', ''));

export default defineConfig({
  entry: Object.fromEntries(folders.map((folder) => [folder, `src/${folder}/index.ts`])),
  format: 'esm',
  target: 'node20',
  dts: true,
  clean: true,
  removeNodeProtocol: false,
  esbuildPlugins: [lazyLibraries(), licences()],
});

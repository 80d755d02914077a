import { defineConfig } from 'tsup';
import { lazyLibraries } from '../../scripts/build/lazy-libraries.ts';
import { licences } from '../../scripts/build/licences.ts';
import manifest from './package.json' with { type: 'json' };

const directories = Object.keys(manifest.exports).map((subpath) => subpath.replace('./', ''));
const entries = Object.fromEntries(directories.map((directory) => [directory, `src/${directory}/index.ts`]));

export default defineConfig({
  entry: { ...entries, 'walk-worker': 'src/walk/worker.ts' },
  format: 'esm',
  target: 'node20',
  dts: { entry: entries },
  clean: true,
  removeNodeProtocol: false,
  esbuildPlugins: [lazyLibraries(), licences()],
});

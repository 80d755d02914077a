/** Builds the public entry points, as ES modules and as CommonJS. The tools bundle core from its source instead. */
import { defineConfig } from 'tsup';
import { licences } from '../../scripts/build/licences.ts';

const entries = { count: 'src/count/public.ts', stat: 'src/stat/public.ts', walk: 'src/walk/public.ts' };

export default defineConfig({
  entry: { ...entries, 'walk-worker': 'src/walk/worker.ts' },
  format: ['esm', 'cjs'],
  target: 'node20',
  dts: { entry: entries },
  // Gives the ES modules a `__dirname`, by which the walk finds its worker.
  shims: true,
  clean: true,
  removeNodeProtocol: false,
  esbuildPlugins: [licences()],
});

/**
 * Builds core's public entry points, as ES modules and as CommonJS. The tools do not use this build: they bundle core
 * from its source.
 */
import { defineConfig } from 'tsup';
import { licences } from '../../scripts/build/licences.ts';

const entries = { count: 'src/count/public.ts', stat: 'src/stat/public.ts', walk: 'src/walk/public.ts' };

export default defineConfig({
  entry: { ...entries, 'walk-worker': 'src/walk/worker.ts' },
  format: ['esm', 'cjs'],
  target: 'node20',
  dts: { entry: entries },
  // Defines `__dirname` in the ES module build. The public `walk` needs it to locate its worker script.
  shims: true,
  clean: true,
  removeNodeProtocol: false,
  esbuildPlugins: [licences()],
});

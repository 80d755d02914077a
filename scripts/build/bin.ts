import { chmodSync, copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { execa } from 'execa';

/** Saves the bytecode of whatever a run has compiled by the time that it ends. */
const TRAINING_RUN = `
  const { script, cache } = require('./dist/main.cjs');
  process.on('exit', () => require('node:fs').writeFileSync(cache, script.createCachedData()));`;

/** Turns the current tool's bundle into `tool.js`, the launcher that runs it, and its bytecode. */
export async function writeBin(): Promise<void> {
  const bundle = readFileSync('dist/main.cjs', 'utf8');
  writeFileSync('dist/tool.js', `(function (require, __dirname) {${bundle}})`);
  copyFileSync('../../scripts/build/launcher.cjs', 'dist/main.cjs');
  chmodSync('dist/main.cjs', 0o755);

  const { name, config } = JSON.parse(readFileSync('package.json', 'utf8'));
  // V8 refuses bytecode that was made under other flags.
  await execa(process.execPath, ['--eval', TRAINING_RUN, name, ...config.typicalArguments], {
    stdin: 'ignore',
    env: { NODE_OPTIONS: '' },
  });
}

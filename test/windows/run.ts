/**
 * Runs `test/windows`: on Windows with this Node, and on Linux with Windows's Node under Wine. The suite is bundled
 * and uses `node:test`, since vitest would need Windows builds of its native parts.
 */
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { execa } from 'execa';
import { ROOT } from '../../workspaces.ts';
import { setup as buildFirst } from '../harness/build-first.ts';
import { installNode, toWindowsPath, WINE, WINE_ENV, withWine } from './wine.ts';

const NODE_VERSIONS = ['20.20.2', '22.24.0'];
const TIMEOUT_MS = 30 * 60_000;

const BUNDLE = join(ROOT, 'dist', 'windows-suite.mjs');
const REPORT = join(ROOT, 'dist', 'windows-report.txt');

/** Wine turns a Unix pipe into a handle that Node cannot use, so the report goes through a file. */
async function runUnderWine(node: string): Promise<boolean> {
  rmSync(REPORT, { force: true });
  const flags = ['--test-reporter=spec', `--test-reporter-destination=${toWindowsPath(REPORT)}`];
  const { failed } = await execa(WINE, [node, ...flags, toWindowsPath(BUNDLE)], {
    env: { ...WINE_ENV, NODE_EXTRA_CA_CERTS: undefined },
    stdio: 'ignore',
    reject: false,
    timeout: TIMEOUT_MS,
  });
  console.log(readFileSync(REPORT, 'utf8').replace(/^ *[✔▶].*\n/gm, ''));
  return !failed;
}

async function runHere(args: readonly string[], env = {}): Promise<boolean> {
  return !(await execa(process.execPath, args, { env, stdio: 'inherit', reject: false, timeout: TIMEOUT_MS })).failed;
}

await buildFirst();
await build({
  entryPoints: [join(ROOT, 'test/windows/suite.ts')],
  outfile: BUNDLE,
  bundle: true,
  platform: 'node',
  format: 'esm',
  // For the libraries that are CommonJS.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
});

const results: boolean[] = [];
if (process.platform === 'win32') results.push(await runHere(['--test-reporter=spec', BUNDLE]));
else {
  const versions = process.argv.length > 2 ? process.argv.slice(2) : NODE_VERSIONS;
  await withWine(async () => {
    for (const version of versions) {
      const node = await installNode(version);
      console.log(`Node ${version} for Windows, under Wine`);
      results.push(await runUnderWine(node));
      const fromOutside = ['--import=tsx', '--test-reporter=spec', join(ROOT, 'test/windows/from-outside.ts')];
      results.push(await runHere(fromOutside, { WINDOWS_NODE: node }));
    }
  });
}
if (results.includes(false)) process.exitCode = 1;

/**
 * Runs the tests in `test/windows`: directly on Windows, or on Linux with the Windows build of Node under Wine. The
 * suite is bundled and uses `node:test`, because vitest would need Windows builds of its native dependencies.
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

interface Run {
  readonly failed: boolean;
  readonly report: string;
}

/**
 * The reports of failed runs. They are printed last, because CI logs are read from the end and often truncated to it.
 */
const failures: string[] = [];

/**
 * Runs the bundled suite under Wine with the given node.exe. The report is written to a file, because Wine turns a Unix
 * pipe into a handle that Node cannot use.
 */
async function runUnderWine(node: string): Promise<Run> {
  rmSync(REPORT, { force: true });
  const flags = ['--test-reporter=spec', `--test-reporter-destination=${toWindowsPath(REPORT)}`];
  const { failed } = await execa(WINE, [node, ...flags, toWindowsPath(BUNDLE)], {
    env: { ...WINE_ENV, NODE_EXTRA_CA_CERTS: undefined },
    stdio: 'ignore',
    reject: false,
    timeout: TIMEOUT_MS,
  });
  return { failed, report: readFileSync(REPORT, 'utf8') };
}

async function runHere(args: readonly string[], env = {}): Promise<Run> {
  const { failed, all } = await execa(process.execPath, args, { env, all: true, reject: false, timeout: TIMEOUT_MS });
  return { failed, report: all };
}

/**
 * Removes the passed and skipped cases from a run's report. Prints the rest at once if the run succeeded, and otherwise
 * saves it in `failures` to print at the end.
 */
function record(title: string, { failed, report }: Run): void {
  const text = `${title}\n${report.replace(/^ *[✔▶﹣].*\n/gm, '')}`;
  if (failed) failures.push(text);
  else console.log(text);
}

await buildFirst();
await build({
  entryPoints: [join(ROOT, 'test/windows/suite.ts')],
  outfile: BUNDLE,
  bundle: true,
  platform: 'node',
  format: 'esm',
  // Define `require` in the ES module bundle, because the bundled CommonJS libraries call it.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
});

if (process.platform === 'win32')
  record(`Node ${process.versions.node}`, await runHere(['--test-reporter=spec', BUNDLE]));
else {
  const versions = process.argv.length > 2 ? process.argv.slice(2) : NODE_VERSIONS;
  await withWine(async () => {
    for (const version of versions) {
      const node = await installNode(version);
      record(`Node ${version} for Windows, under Wine`, await runUnderWine(node));
      const fromOutside = ['--import=tsx', '--test-reporter=spec', join(ROOT, 'test/windows/from-outside.ts')];
      record(`Node ${version} for Windows, from outside Wine`, await runHere(fromOutside, { WINDOWS_NODE: node }));
    }
  });
}
for (const failure of failures) console.log(failure);
if (failures.length > 0) process.exitCode = 1;

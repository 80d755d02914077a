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

interface Run {
  readonly failed: boolean;
  readonly report: string;
}

/** Printed last, since a log is read, and often kept, from its end. */
const failures: string[] = [];

/** Wine turns a Unix pipe into a handle that Node cannot use, so the report goes through a file. */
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

/** Prints a run's report without the cases that passed or were skipped, or keeps it for the end. */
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
  // For the libraries that are CommonJS.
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

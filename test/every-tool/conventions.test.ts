/** Checks the conventions that all tools share, such as `--help` and error handling, on each tool's built executable. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { allFlags, documentedFlags, formatFlag } from '../../packages/core/src/cli/flag-rows.ts';
import { IS_LINUX, IS_UNIX, runScript, runTool, success, TOOL } from '../harness/invoke.ts';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const typicalRun = [TOOL, ...manifest.config.typicalArguments.map((word) => `'${word}'`)].join(' ');
const { command } = await import(`../../packages/${TOOL}/src/flags.ts`);
const documented = documentedFlags(command);

test('--help lists every flag', async () => {
  const { stdout, stderr, status } = await runTool(['--help']);
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  expect(stdout).toMatch(new RegExp(`^Usage: ${TOOL} `));
  expect(stdout).toMatch(/^ +--help {2,}show this help$/m);
  for (const row of documented) expect(stdout.replaceAll('\n', ' ')).toContain(` ${formatFlag(row)} `);
});

test('--help prints each example command whole, on a line of its own', async () => {
  const lines = (await runTool(['--help'])).stdout.split('\n');
  for (const [commandLine] of command.examples) expect(lines).toContain(`  ${commandLine}`);
});

test('the man page lists every flag', () => {
  const page = readFileSync(manifest.man[0], 'utf8').replaceAll('\\-', '-');
  for (const row of documented) expect(page).toContain(formatFlag(row));
});

test('the man page has the usual sections', () => {
  expect(
    readFileSync(manifest.man[0], 'utf8')
      .match(/(?<=^\.SH ).*/gm)
      .join(),
  ).toBe('NAME,SYNOPSIS,DESCRIPTION,OPTIONS,ENVIRONMENT,EXIT STATUS,EXAMPLES,SEE ALSO');
});

test('every flag that works has help that makes sense on its own', () => {
  for (const { name, flag } of allFlags(command)) {
    if (!flag.unsupported) expect(flag.help, name).toMatch(/^(?!the same|both|never do)[a-z]+ /);
  }
});

test('the package says how to install it, and can be searched for', () => {
  expect(readFileSync('README.md', 'utf8')).toContain(`npm i -g ${TOOL}\n`);
  expect(manifest.keywords).toContain('cli');
});

test('--version names the release', async () => {
  expect(await runTool(['--version'])).toEqual(success(`${TOOL} ${manifest.version}\n`));
});

test('--completion prints the script for the requested shell', async () => {
  expect((await runTool(['--completion=zsh'])).stdout).toContain(`#compdef ${TOOL}`);
  expect((await runTool(['--completion=bash'], { env: { SHELL: 'zsh' } })).stdout).toContain('complete -o bashdefault');
  expect(await runTool(['--get-yargs-completions', TOOL, '--vers'])).toEqual(success('--version\n'));
});

test('completion offers every flag, and nothing else', async () => {
  const offers = (await runTool(['--get-yargs-completions', TOOL, '-'])).stdout.split('\n').slice(0, -1);
  const flags = documented.flatMap((row) => formatFlag(row).match(/(?<=^|, )--?[\w-]+/g));
  // ccecho prints a bare `--completion` as text. It is a flag only with a value attached, as in `--completion=bash`.
  const taken = flags.filter((flag) => TOOL !== 'ccecho' || flag !== '--completion');
  expect(offers.sort()).toEqual([...taken, ...Object.keys(command.keywords ?? {})].sort());
});

// ccecho is skipped because it prints an unknown flag as text, as GNU echo does.
test.skipIf(TOOL === 'ccecho')('an unknown flag is one line that points to --help', async () => {
  expect(await runTool(['--bogus\x1b'])).toEqual({
    stdout: '',
    stderr: `${TOOL}: unknown flag '--bogus'$'\\033' (see ${TOOL} --help)\n`,
    status: command.errorStatus ?? 1,
  });
});

test.runIf(IS_LINUX)('a full disk is reported', async () => {
  expect(await runScript(`${typicalRun} >/dev/full`)).toEqual({
    stdout: '',
    stderr: `${TOOL}: write error: No space left on device\n`,
    status: command.errorStatus ?? 1,
  });
});

test.runIf(IS_UNIX)('a closed pipe ends the tool quietly', async () => {
  const afterReaderLeft = `(trap '' PIPE; while /bin/echo 2>/dev/null; do sleep 0.01; done; ${typicalRun}; echo $? >&2) | true`;
  expect(await runScript(afterReaderLeft)).toEqual({ stdout: '', stderr: '141\n', status: 0 });
});

test.runIf(IS_UNIX)('a closed standard input does no harm', async () => {
  expect(await runScript(`${typicalRun} <&- >/dev/null`)).toEqual(success(''));
});

// Node takes 3 ms longer to load a bundle that has non-ASCII characters. esbuild escapes such characters everywhere
// except in tagged templates.
test('the bundle is ASCII', () => {
  expect(readFileSync(manifest.bin[TOOL], 'utf8')).not.toMatch(/[^\0-\x7f]/);
});

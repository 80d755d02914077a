/** What every tool promises, checked on its built bin. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { documentedFlags, spell } from '../../packages/core/src/cli/command.ts';
import { IS_LINUX, IS_UNIX, runScript, runTool, success, TOOL } from '../harness/invoke.ts';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const typicalRun = [TOOL, ...manifest.config.typicalArguments.map((word) => `'${word}'`)].join(' ');
const { command } = await import(`../../packages/${TOOL}/src/flags.ts`);
const documented = documentedFlags(command);

test('--help lists every flag', async () => {
  const { stdout, stderr, status } = await runTool(['--help']);
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  expect(stdout).toMatch(new RegExp(`^Usage: ${TOOL} `));
  for (const row of documented) expect(stdout).toContain(` ${spell(row)} `);
});

test('so does the man page', () => {
  const page = readFileSync(manifest.man[0], 'utf8').replaceAll('\\-', '-');
  for (const row of documented) expect(page).toContain(spell(row));
});

test('the package says how to install it, and can be searched for', () => {
  expect(readFileSync('README.md', 'utf8')).toContain(`npm i -g ${TOOL}\n`);
  expect(manifest.keywords).toContain('cli');
});

test('--version names the release', async () => {
  expect(await runTool(['--version'])).toEqual(success(`${TOOL} ${manifest.version}\n`));
});

test('--completion speaks the dialect of the shell asked for', async () => {
  expect((await runTool(['--completion=zsh'])).stdout).toContain(`#compdef ${TOOL}`);
  expect((await runTool(['--completion=bash'], { env: { SHELL: 'zsh' } })).stdout).toContain('complete -o bashdefault');
  expect(await runTool(['--get-yargs-completions', TOOL, '--vers'])).toEqual(success('--version\n'));
});

// To echo, an unknown flag is text.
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

test.runIf(IS_UNIX)('a reader that has left ends the tool quietly', async () => {
  const afterReaderLeft = `(trap '' PIPE; while /bin/echo 2>/dev/null; do sleep 0.01; done; ${typicalRun}; echo $? >&2) | true`;
  expect(await runScript(afterReaderLeft)).toEqual({ stdout: '', stderr: '141\n', status: 0 });
});

test.runIf(IS_UNIX)('a closed standard input does no harm', async () => {
  expect(await runScript(`${typicalRun} <&- >/dev/null`)).toEqual(success(''));
});

test('it runs without the bytecode, as it must on another Node', async () => {
  // Packed files may have been built by another Node.
  const builder = process.env.PREBUILT
    ? expect.any(String)
    : `${process.version}-${process.platform}-${process.arch}.bytecode`;
  expect(readdirSync('dist').filter((name) => name.endsWith('.bytecode'))).toEqual([builder]);
  // V8 refuses bytecode that was made under other flags.
  const outcome = await runTool(manifest.config.typicalArguments, {
    env: { NODE_OPTIONS: '--max-old-space-size=200' },
  });
  expect(outcome).toMatchObject({ stderr: '', status: 0, stdout: expect.stringMatching(/\n$/) });
});

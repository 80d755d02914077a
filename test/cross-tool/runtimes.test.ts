/**
 * Tests the tools against the ways in which Bun and Deno differ from Node. Each difference is simulated under Node by a
 * preload script.
 */
import { describe, expect, test } from 'vitest';
import { IS_LINUX, IS_UNIX, preloading, runScript, success, withFixture } from '#harness';

const UNSORTED = 'const { readdirSync } = fs; fs.readdirSync = (...args) => readdirSync(...args).reverse();';
const WITHOUT_WASI = "process.removeAllListeners('warning'); require('node:wasi').WASI = undefined;";
const DROPS_DASHES = "process.versions.bun = '1'; if (process.argv[2] === '--') process.argv.splice(2, 1);";
const NAMES_AS_TEXT = `process.versions.deno = '2';
  for (const name of ['opendirSync', 'readlinkSync']) { const original = fs[name]; fs[name] = (path) => original(path); }`;

const LISTS_NO_PIPES = 'fs.Dirent.prototype.isFIFO = () => false;';
const ASKS_ABOUT_LINKS = "process.versions.deno = '2'; fs.accessSync = (path) => void fs.lstatSync(path);";

/**
 * Simulates a file system that stores no file types in its directories. There, `readdirSync` with `withFileTypes` can
 * throw a TypeError, even under Node.
 */
const LISTS_NO_TYPES = `const fail = () => require('node:path').join(Buffer.from('d'));
  const { readdirSync } = fs; fs.Dir.prototype.readSync = fail;
  fs.readdirSync = (path, options) => (options.withFileTypes ? fail() : readdirSync(path, options));`;

const run = (runtime, fixture, script) =>
  withFixture(fixture, (cwd) => runScript(script, { cwd, env: preloading(cwd, runtime) }));

describe.runIf(IS_UNIX)('the answer is the same', () => {
  test.each(['minils d', 'minils -F d', 'scry -r -C d --printf "%n\\n" "*"', 'cccat "d/*"', 'ccgrep -h . "d/*"'])(
    'from %s when directories are read unsorted',
    async (command) => {
      expect(await run(UNSORTED, { 'd/a': 'a\n', 'd/b': 'b\n', 'd/c': 'c\n' }, command)).toEqual(success('a\nb\nc\n'));
    },
  );

  test('without node:wasi', async () => {
    const script = '(read -r; ccwc -c) <f; (read -r; cctail -n5) <f; ulimit -f 1; cccat <f >>f';
    expect(await run(WITHOUT_WASI, { f: 'one\ntwo\n' }, script)).toEqual({
      stdout: '4\ntwo\n',
      stderr: 'cccat: -: is also the output file, so it is not copied (the copy would never end)\n',
      status: 1,
    });
  });

  test('when names come as text', async () => {
    const outcome = await run(NAMES_AS_TEXT, { 'd/日': { link: 'é' } }, 'ccfind d -type l -printf "%p %l"');
    expect(outcome).toEqual(success('d/日 é'));
  });

  test('when a pipe is listed without its type', async () => {
    expect(await run(LISTS_NO_PIPES, { 'd/p': { fifo: true } }, 'ccfind d -type p')).toEqual(success('d/p\n'));
  });

  test.each(['ccfind é -type f', 'scry -r -c %n é'])(
    'from %s when no entry is listed with its type',
    async (command) => {
      expect(await run(LISTS_NO_TYPES, { 'é/f': '' }, command)).toEqual(success('é/f\n'));
    },
  );

  test('when access does not follow a link', async () => {
    expect(await run(ASKS_ABOUT_LINKS, { l: { link: 'gone' } }, 'ccfind l ! -readable')).toEqual(success('l\n'));
  });

  test.runIf(IS_LINUX)('when a first -- is dropped', async () => {
    expect(await run(DROPS_DASHES, { '-n': 'a\n' }, 'cccat -- -n; ccecho a')).toEqual(success('a\na\n'));
  });
});

test.runIf(IS_UNIX).each(['-- --env-file', '-e--env-file'])("ccgrep %s gets round Node's own flag", async (args) => {
  expect(await runScript(`ccgrep ${args}`, { stdin: '--env-file\n' })).toEqual(success('--env-file\n'));
});

import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { IS_LINUX, IS_UNIX, invoke, success, TEST_ENV, withFixture } from '#harness';
// The asynchronous walk runs in a worker thread whose script exists only after a build, so import it from dist/.
import { walk as built } from '../dist/walk.js';
import { walk as source } from '../src/walk/public.ts';

const TREE = { 'B/x': '', 'a/deep/z': '', 'a/y': '', 'a.txt': 'hi', é: '' };

async function collect(entries, onEntry) {
  const all = [];
  for await (const entry of entries) all.push(onEntry?.(entry) ?? entry);
  return all;
}

describe.each([
  ['for', (root, options, onEntry) => collect(source(root, options)[Symbol.iterator](), onEntry)],
  ['for await', (root, options, onEntry) => collect(built(root, options), onEntry)],
])('%s', (_, entriesOf) => {
  const pathsOf = async (root, options, onEntry) =>
    (await entriesOf(root, options, onEntry)).map(({ path }) => path.slice(root.length + 1)).join(' ');

  test('yields in byte order, a directory before its entries', () =>
    withFixture(TREE, async (root) => {
      expect(await pathsOf(root)).toBe('B B/x a a/deep a/deep/z a/y a.txt é');
      expect({ ...(await entriesOf(pathToFileURL(root)))[3] }).toEqual({
        path: `${root}/a/deep`,
        rawPath: Buffer.from(`${root}/a/deep`),
        name: 'deep',
        type: 'directory',
        depth: 2,
      });
    }));

  test('stops at a depth, and where it is pruned', () =>
    withFixture(TREE, async (root) => {
      expect(await pathsOf(root, { maxDepth: 0 })).toBe('');
      expect(await pathsOf(root, { maxDepth: 2 })).toBe('B B/x a a/deep a/y a.txt é');
      expect(await pathsOf(root, { prune: ({ name }) => name === 'a' })).toBe('B B/x a a.txt é');
    }));

  test('refuses a promise from prune, which would count as true', () =>
    withFixture(TREE, (root) =>
      expect(entriesOf(root, { prune: async () => false })).rejects.toThrow('not a promise'),
    ));

  test('gives a record of nulls for an entry whose stat fails', () =>
    withFixture({ 'a/': null, b: '' }, async (root) => {
      const errors = [];
      const remove = ({ name }) => void (name === 'a' && rmSync(join(root, 'b')));
      const [, gone] = await entriesOf(root, { records: true, onError: ({ code }) => errors.push(code) }, remove);
      expect(gone.record).toMatchObject({ name: 'b', type: 'file', size: null });
      expect(errors).toEqual(['ENOENT']);
    }));

  test('reads a directory only after yielding it', () =>
    withFixture(TREE, async (root) => {
      const add = ({ name, path }) => void (name === 'B' && writeFileSync(join(path, 'new'), ''));
      expect(await pathsOf(root, { maxDepth: 2 }, add)).toMatch(/^B B\/new B\/x a /);
    }));

  test('loses nothing between batches', () => {
    const names = Array.from({ length: 600 }, (_, index) => String(index + 1000));
    return withFixture(Object.fromEntries(names.map((name) => [name, ''])), async (root) =>
      expect(await pathsOf(root)).toBe(names.join(' ')),
    );
  });

  test('throws the first error, unless onError is given', () =>
    withFixture(TREE, async (root) => {
      await expect(entriesOf(join(root, 'gone'))).rejects.toMatchObject({ code: 'ENOENT', path: join(root, 'gone') });
      const errors = [];
      const remove = ({ name, path }) => void (name === 'a' && rmSync(path, { recursive: true }));
      expect(await pathsOf(root, { onError: ({ code }) => errors.push(code) }, remove)).toBe('B B/x a a.txt é');
      expect(errors).toEqual(['ENOENT']);
    }));

  test.runIf(IS_UNIX)('follows links on request, but not round a loop', () =>
    withFixture({ 'd/f': '', 'd/up': { link: '..' }, broken: { link: 'gone' }, l: { link: 'd' } }, async (root) => {
      expect(await pathsOf(root)).toBe('broken d d/f d/up l');
      const errors = [];
      const onError = ({ code, path }) => errors.push(`${code} ${path.slice(root.length)}`);
      const entries = await entriesOf(root, { follow: true, records: true, onError });
      expect(entries.map(({ name, record }) => `${name} ${record.type} ${record.target}`)).toEqual([
        'broken symlink gone',
        'd directory null',
        'f file null',
        'l directory null',
        'f file null',
      ]);
      expect(errors).toEqual(['ELOOP /d/up', 'ELOOP /l/up']);
    }),
  );

  test('gitIgnore skips ignored files, but keeps tracked ones', () =>
    withFixture({ '.gitignore': '*.log\nout/\n', 'a.log': '', 'kept.log': '', 'out/x': '' }, async (root) => {
      for (const args of [
        ['init', '-q'],
        ['add', '-f', 'kept.log'],
      ])
        execFileSync('git', args, { cwd: root, env: TEST_ENV });
      expect(await pathsOf(root, { gitIgnore: true })).toBe('.gitignore kept.log');
      writeFileSync(join(root, '.git/index'), 'damaged');
      await expect(entriesOf(root, { gitIgnore: true })).rejects.toMatchObject({ code: 'ERR_GIT' });
    }));

  test.runIf(IS_LINUX)('keeps the bytes of a name that is not UTF-8', () =>
    withFixture({ 'd«ff»/f': 'found' }, async (root) => {
      const [directory, file] = await entriesOf(root, { records: true });
      expect(directory.name).toBe('d\ufffd');
      expect(readFileSync(file.rawPath, 'utf8')).toBe('found');
      expect(file.record.pathBase64).toBe(file.rawPath.toString('base64'));
      expect(await entriesOf(directory.rawPath)).toHaveLength(1);
    }),
  );
});

test('a mistake in the call is thrown at once', () => {
  expect(() => source('')).toThrow('cannot be empty');
  expect(() => source(['a', 'b'])).toThrow('must be a string');
  for (const maxDepth of [-1, 1.5, Number.NaN]) expect(() => source('.', { maxDepth })).toThrow('whole number');
});

test('walks that run together do not mix', () =>
  withFixture(TREE, async (root) => {
    const walks = await Promise.all(
      ['a', 'B', 'a'].map((name) => collect(built(join(root, name)), (each) => each.name)),
    );
    expect(walks).toEqual([['deep', 'z', 'y'], ['x'], ['deep', 'z', 'y']]);
  }));

const runProgram = (program, invocation) =>
  invoke([process.execPath, '--input-type=module'], {
    ...invocation,
    stdin: `import { walk } from '${new URL('../dist/walk.js', import.meta.url)}';\n${program}`,
  });

test('an abandoned walk does not keep the process alive', () =>
  withFixture(TREE, async (cwd) => {
    const program = "console.log((await walk('.')[Symbol.asyncIterator]().next()).value.name)";
    expect(await runProgram(program, { cwd })).toEqual(success('B\n'));
  }));

test.runIf(IS_UNIX)('the event loop keeps running while git runs', () => {
  // This fake git blocks until the file `seen` exists. A timer in the test program creates that file once git has
  // started, so the test hangs if running git blocks the event loop.
  const git = { text: '#!/bin/sh\n: >started; while [ ! -e seen ]; do :; done\n', mode: '755' };
  const repository = {
    'r/.git/HEAD': 'ref: refs/heads/main',
    'r/.git/objects/': null,
    'r/.git/refs/': null,
    'r/f': '',
  };
  return withFixture({ 'bin/git': git, ...repository }, async (cwd) => {
    const program = `import fs from 'node:fs';
      setInterval(() => fs.existsSync('started') && fs.writeFileSync('seen', ''), 5).unref();
      for await (const { path } of walk('r', { gitIgnore: true })) console.log(path);`;
    expect(await runProgram(program, { cwd, env: { PATH: join(cwd, 'bin') } })).toEqual(success('r/f\n'));
  });
});

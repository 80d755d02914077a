import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IS_LINUX, withFixture } from '#harness';
import { toBytes } from '../src/bytes/index.ts';
import { IgnorePattern } from '../src/git/ignore-pattern.ts';
import { GitIgnore, Repositories } from '../src/git/index.ts';
import { attempt } from '../src/io/index.ts';
import { Walker } from '../src/walk/index.ts';

const NAMES = ['a', 'b', 'ab', 'Bb', 'a.c', 'é', 'a b', 'b ', '[a]', '!a', '#a', '*', '-'];
const TOKENS = [...'aabbB.cé*?? -', '[ab]', '[!a]', '[A-B]', '[b-a]', '[]a]', '[[:upper:]]', '[', '\\', '\\ ', '\\*'];

const names = fc.constantFrom(...NAMES);
const paths = fc.array(names, { minLength: 1, maxLength: 4 }).map((parts) => parts.join('/'));
// Collapse runs of stars: older git (2.39) treats the stars in `a**/b` as a globstar, contrary to its manual.
const randomGlob = fc
  .string({ unit: fc.constantFrom(...TOKENS), maxLength: 3 })
  .map((text) => text.replace(/\*+/g, '*'));
const segments = fc.array(fc.oneof(names, randomGlob, fc.constantFrom('*', '**')), { minLength: 1, maxLength: 3 });
const rule = fc
  .tuple(fc.constantFrom('', '', '!', '/', '!/'), segments, fc.constantFrom('', '', '', '/', ' ', '\r'))
  .map(([start, parts, end]) => start + parts.join('/') + end);
const ruleFiles = fc.array(rule, { maxLength: 5 }).map((rules) => rules.join('\n'));
const trees = fc.record({
  files: fc.array(fc.tuple(paths, fc.nat(5)), { minLength: 10, maxLength: 40 }),
  ignoreFiles: fc.array(fc.tuple(fc.nat(), ruleFiles), { minLength: 1, maxLength: 3 }),
  outerRules: fc.tuple(ruleFiles, ruleFiles, ruleFiles),
  ignoreCase: fc.boolean(),
  start: fc.option(fc.nat(), { freq: 2 }),
});

test.runIf(IS_LINUX)('a walk keeps exactly the files that git lists, for random trees and rules', () =>
  withFixture({}, async (home) => {
    const root = join(home, 'work');
    const env = { PATH: process.env.PATH, HOME: home, GIT_CONFIG_NOSYSTEM: '1' };
    const git = (cwd, ...args) => execFileSync('git', args, { cwd, env, encoding: 'latin1', stdio: 'pipe' });
    const write = (path, text) => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      return true;
    };
    const context = { env: (name) => env[name], platform: 'linux', quote: String, warn: expect.unreachable };
    let [keptCount, fileCount] = [0, 0];

    fc.assert(
      fc.property(trees, ({ files, ignoreFiles, outerRules, ignoreCase, start }) => {
        rmSync(root, { recursive: true, force: true });
        git(home, 'init', '-q', '--template=', root);
        const made = files.filter(([path]) => attempt(() => write(join(root, path), '')));
        const directoryAt = (index) => join(root, dirname(made[index % made.length][0]));
        for (const [index, rules] of ignoreFiles) write(join(directoryAt(index), '.gitignore'), rules);
        ['work/.gitignore', 'work/.git/info/exclude', '.config/git/ignore'].forEach((path, index) => {
          write(join(home, path), outerRules[index]);
        });
        write(join(home, '.gitconfig'), '');
        git(root, 'config', 'core.ignoreCase', String(ignoreCase));
        git(root, 'update-index', '--add', '--', ...made.filter(([, roll]) => roll === 0).map(([path]) => path));

        const directory = start === null ? root : directoryAt(start);
        const listed = git(directory, 'ls-files', '-coz', '--exclude-standard').split('\0').filter(Boolean);
        const top = toBytes(directory);
        const kept = [];
        const walker = new Walker({ ignore: new GitIgnore(new Repositories(context)), onError: expect.unreachable });
        // Clone the entries as `postMessage` would, to check that their ignore rules can be sent to another thread.
        const walk = (directory) => {
          for (const entry of structuredClone(walker.enter(directory)).map((child) => walker.resolve(child))) {
            if (entry.type === 'directory') walk(entry);
            else kept.push(entry.path.slice(top.length + 1));
          }
        };
        walk({ path: top });
        expect(kept.sort()).toEqual(listed.sort());
        if (start === null) [keptCount, fileCount] = [keptCount + kept.length, fileCount + made.length];
      }),
      // Use a quarter of the usual number of runs, because each run starts git seven times.
      { numRuns: fc.readConfigureGlobal().numRuns / 4 },
    );
    // Check that the random rules are a useful test: they must ignore some of the files, but not nearly all.
    expect(keptCount / fileCount).toBeGreaterThan(0.2);
    expect(keptCount / fileCount).toBeLessThan(0.9);
  }),
);

// A backtracking matcher would take exponential time on both of these patterns, and never finish.
test.each([
  [`${'**/a/'.repeat(30)}b`, Array(100).fill('a')],
  [`${'*a'.repeat(30)}b`, ['a'.repeat(200)]],
])('matching the rule %s does not take exponential time', (line, path) => {
  const pattern = new IgnorePattern(line, false);
  expect(pattern.matches(path, false)).toBe(false);
  expect(pattern.matches(line.includes('/') ? [...path, 'b'] : [`${path}b`], false)).toBe(true);
});

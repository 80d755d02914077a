/**
 * Checks that each multi-threaded tool prints the same output on three threads as on one. Every flag is covered, in
 * random groups.
 */
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fakingStats, forceWorkers, IS_LINUX, preloading, randomTree, runBin, TEST_ENV, withFixture } from '#harness';

const SEED = fc.readConfigureGlobal().seed;
const FLAGS_PER_RUN = 6;

/** Sample values for flags that list no choices or suggestions, keyed by the value's placeholder in `--help`. */
const VALUES = {
  N: ['3', '4'],
  NUM: ['1', '2'],
  COLS: ['0', '40'],
  GLOB: ['f1*', '*7', 'B'],
  PATTERN: ['f1*', '.*7'],
  PATTERNS: ['cat', 'd.g'],
  FILE: ['list'],
  DIR: ['.'],
  NAME: ['0'],
  TEXT: ['=='],
  FORMAT: ['%s\\q %n\\n'],
  'N[cwbkMG]': ['-5c'],
  '[-/]MODE': ['-600'],
  TYPE: ['ext4'],
  DATE: ['2021-01-05'],
  LEVEL: ['2'],
  TOPICS: ['tree'],
};

/**
 * Flags that this test leaves out, because they control the threads, write files or run commands. threads.test.ts and
 * ccfind's own tests cover them.
 */
const EXCLUDED_FLAGS = /^(jobs|debug|-delete|-(exec|ok)(dir)?|-f(print[0f]?|ls))$/;

/**
 * A preload script that pins access times and free disk space, so that two runs can be compared. Reading a file changes
 * its access time, and other tests change the free space.
 */
const STABLE_STATS = `${fakingStats({ statfs: { bfree: 1, bavail: 1, ffree: 1 } })}
  for (const call of ['lstatSync', 'statSync']) {
    const original = fs[call];
    fs[call] = (...args) => {
      const stats = original(...args);
      return stats && Object.assign(stats, { atimeNs: stats.mtimeNs });
    };
  }`;

/** Runs `action` on a random git repository with tracked, ignored and changed files, and a nested repository. */
function withRepository(seed, action) {
  const tree = { ...randomTree(seed), 't/b/.gitignore': 'f*3\n!B/\n', 't/a/b/.gitignore': '*1\n', list: 'cat\nf2*\n' };
  const fixture = Object.fromEntries(Object.entries(tree).map(([path, spec]) => [`w/${path}`, spec]));
  return withFixture(fixture, (root) => {
    const git = (directory, ...args) => execFileSync('git', args, { cwd: join(root, directory), env: TEST_ENV });
    git('w/t', 'init', '-q', '--template=');
    git('w/t', 'add', '-f', 'b', '*5');
    git('w/t', 'rm', '-qrf', '--cached', 'a');
    git('w/t/a/b', 'init', '-q', '--template=');
    return action(root);
  });
}

/**
 * Returns each of a tool's flags once, including ccfind's primaries such as `-name`. The order and the flags' values
 * are pseudo-random, based on `SEED`.
 */
async function sampleFlags(tool) {
  const { command } = await import(`../../packages/${tool}/src/flags.ts`);
  const rows = [...command.flags.map(({ table }) => table), command.keywords ?? {}]
    .flatMap(Object.entries)
    .filter(([name, flag]) => !flag.unsupported && !EXCLUDED_FLAGS.test(name));
  const withValues = rows.map(([name, { value, choices, suggestions }]) => {
    const values = (choices ?? suggestions ?? VALUES[value])?.filter((each) => each !== 'relative');
    return (value ? fc.constantFrom(...values) : fc.constant(undefined)).map((each) => ({ name, value: each }));
  });
  const shuffled = fc.tuple(...withValues).chain((flags) => fc.shuffledSubarray(flags, { minLength: flags.length }));
  return fc.sample(shuffled, { seed: SEED, numRuns: 1, unbiased: true })[0];
}

function toArguments(flags, operands) {
  const isPrimary = ({ name }) => name.startsWith('-');
  const options = flags
    .filter((flag) => !isPrimary(flag))
    .flatMap(({ name, value }) => {
      if (name.length > 1) return value === undefined ? `--${name}` : `--${name}=${value}`;
      return name === 'D' ? ['-D', value] : `-${name}${value ?? ''}`;
    });
  // Give each ccfind test or action (a primary) its own `-print`, so that each one affects the output.
  // For example, `-empty` and `-type f` become `-empty -print , -type f -print`.
  const expression = flags
    .filter(isPrimary)
    .flatMap(({ name, value }) => [
      ',',
      ...(/^-(a|and|o|or)$/.test(name) ? ['-true', name, '-true'] : [name]),
      value ?? [],
      '-print',
    ]);
  return [...options, ...operands, ...expression.flat().slice(1)];
}

/** Asserts that the outcome is the same on one thread and on three. Returns whether a worker did some of the work. */
async function compare(tool, args, root, sharing) {
  const run = async (jobs, script) => {
    const env = { ...preloading(root, STABLE_STATS + script), TERM: 'xterm' };
    const outcome = await runBin(tool, [`--jobs=${jobs}`, '--debug', ...args], { cwd: join(root, 'w'), env });
    // Ignore the `--debug` messages about slow workers, which a busy machine causes. Any other `--debug` message
    // indicates a bug, and fails the comparison.
    return { ...outcome, stderr: outcome.stderr.replace(/^.* (did not answer|has not started) .*\n/gm, '') };
  };
  rmSync(join(root, 'worker-ran'), { force: true });
  const alone = await run(1, '');
  expect(await run(3, sharing), `${tool} ${args.join(' ')}`).toEqual(alone);
  return existsSync(join(root, 'worker-ran'));
}

/**
 * Returns the names of the flags that keep a tool from using worker threads. `compareWith` runs the tool with a group
 * of flags, and returns whether a worker ran. If none did, each half of the group is tried again.
 */
async function flagsWithoutWorkers(flags, compareWith) {
  if (flags.length <= FLAGS_PER_RUN && (await compareWith(flags))) return [];
  if (flags.length === 1) return [flags[0].name];
  const cut = flags.length > FLAGS_PER_RUN ? FLAGS_PER_RUN : flags.length >> 1;
  const first = await flagsWithoutWorkers(flags.slice(0, cut), compareWith);
  return first.concat(await flagsWithoutWorkers(flags.slice(cut), compareWith));
}

// Each row has a tool, its arguments, and the flags that are allowed to prevent the use of worker threads. Those flags
// end the run early, conflict with the operands, or make the tool run sequentially.
test.runIf(IS_LINUX).each([
  ['ccgrep', '-r -e cat t missing', 'quiet'],
  ['ccwc', '-r t missing', 'files0-from'],
  ['minils', '-R t missing', 'directory'],
  ['scry', '-R t missing', 'total-size'],
  ['ccfind', 't missing', '-quit -prune -ls -files0-from'],
])(
  '%s %s',
  (tool, operands, mayLackWorkers) =>
    withRepository(SEED, async (root) => {
      let seed = SEED;
      const compareWith = (flags) => compare(tool, toArguments(flags, operands.split(' ')), root, forceWorkers(seed++));
      const unshared = await flagsWithoutWorkers(await sampleFlags(tool), compareWith);
      expect(unshared.filter((name) => !mayLackWorkers.split(' ').includes(name))).toEqual([]);
    }),
  240_000,
);

test.runIf(IS_LINUX).each([
  [
    'ccgrep',
    '-e cat big',
    /^(ignore-case|word-regexp|count|only-matching|with-filename|color|text|I|binary-files|null)$/,
  ],
  ['ccwc', '-w big', /^(lines|words|chars|bytes|max-line-length|paragraphs|json|total)$/],
])('%s %s, a file that is cut into ranges', (tool, operands, allowsRanges) =>
  withFixture({ 'w/': null }, async (root) => {
    const line = fc.oneof(
      fc.constantFrom('a cat', 'Cats é', '', ' \t'),
      fc.nat(300_000).map((length) => '-'.repeat(length)),
    );
    const lines = fc.sample(line, { seed: SEED, numRuns: 700, unbiased: true });
    writeFileSync(join(root, 'w/big'), lines.with(500, 'a NUL \0 cat').join('\n'));
    const flags = (await sampleFlags(tool)).filter(({ name }) => allowsRanges.test(name));
    for (let start = 0; start < flags.length; start += 3) {
      const args = toArguments(flags.slice(start, start + 3), operands.split(' '));
      // The thread pool starts workers only when a run seems slow, and this run has few tasks. Advance the clock by
      // 9 ms on every call, so that workers start before the tasks run out.
      const sharing = `${forceWorkers(SEED)} Date.now = () => (now += 9);`;
      expect(await compare(tool, args, root, sharing), args.join(' ')).toBe(true);
    }
  }),
);

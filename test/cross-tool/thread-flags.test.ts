/** Every flag of every threaded tool, in random groups, gives the same on three threads as on one. */
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fakingStats, IS_LINUX, preloading, randomTree, runBin, sharingEagerly, TEST_ENV, withFixture } from '#harness';

const SEED = fc.readConfigureGlobal().seed;
const FLAGS_PER_RUN = 6;

/** By the name that a flag's value has in help, for the flags that list no choices or suggestions. */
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

/** These set the threads, or write files and run commands, which threads.test.ts and ccfind's own tests cover. */
const NOT_DRAWN = /^(jobs|debug|-delete|-(exec|ok)(dir)?|-f(print[0f]?|ls))$/;

/** Reading a file changes its access time, and other tests change the free space. */
const STEADY_STATS = `${fakingStats({ statfs: { bfree: 1, bavail: 1, ffree: 1 } })}
  for (const call of ['lstatSync', 'statSync']) {
    const original = fs[call];
    fs[call] = (...args) => {
      const stats = original(...args);
      return stats && Object.assign(stats, { atimeNs: stats.mtimeNs });
    };
  }`;

/** A repository with tracked, ignored and changed files, and another one within it. */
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

/** Each flag of the table once, and for ccfind each primary, in a seeded order and with a seeded value. */
async function drawFlags(tool) {
  const { command } = await import(`../../packages/${tool}/src/flags.ts`);
  const rows = [...command.flags.map(({ table }) => table), command.keywords ?? {}]
    .flatMap(Object.entries)
    .filter(([name, flag]) => !flag.unsupported && !NOT_DRAWN.test(name));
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
  // Each primary decides whether one line is printed for a file.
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

/** Requires the same outcome on one thread and on three. Returns whether a worker did some of the work. */
async function compare(tool, args, root, sharing) {
  const run = async (jobs, script) => {
    const env = { ...preloading(root, STEADY_STATS + script), TERM: 'xterm' };
    const outcome = await runBin(tool, [`--jobs=${jobs}`, '--debug', ...args], { cwd: join(root, 'w'), env });
    // A busy machine makes workers late. Any other line of --debug tells of a fault.
    return { ...outcome, stderr: outcome.stderr.replace(/^.* (did not answer|has not started) .*\n/gm, '') };
  };
  rmSync(join(root, 'worker-ran'), { force: true });
  const alone = await run(1, '');
  expect(await run(3, sharing), `${tool} ${args.join(' ')}`).toEqual(alone);
  return existsSync(join(root, 'worker-ran'));
}

/** The names of the flags under which no worker takes part. A group that has none at work is tried again in halves. */
async function flagsWithoutWorkers(flags, compareWith) {
  if (flags.length <= FLAGS_PER_RUN && (await compareWith(flags))) return [];
  if (flags.length === 1) return [flags[0].name];
  const cut = flags.length > FLAGS_PER_RUN ? FLAGS_PER_RUN : flags.length >> 1;
  const first = await flagsWithoutWorkers(flags.slice(0, cut), compareWith);
  return first.concat(await flagsWithoutWorkers(flags.slice(cut), compareWith));
}

// The last column lists the flags that end the run at once, cannot go with the operands, or make the job sequential.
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
      const compareWith = (flags) =>
        compare(tool, toArguments(flags, operands.split(' ')), root, sharingEagerly(seed++));
      const unshared = await flagsWithoutWorkers(await drawFlags(tool), compareWith);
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
    const flags = (await drawFlags(tool)).filter(({ name }) => allowsRanges.test(name));
    for (let start = 0; start < flags.length; start += 3) {
      const args = toArguments(flags.slice(start, start + 3), operands.split(' '));
      // There are few ranges, so the clock has to show at once that the run is long.
      const sharing = `${sharingEagerly(SEED)} Date.now = () => (now += 9);`;
      expect(await compare(tool, args, root, sharing), args.join(' ')).toBe(true);
    }
  }),
);

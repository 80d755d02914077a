/**
 * Compares minils with the `ls` on PATH on seeded random combinations of flags: `npm run compare-ls -- [RUNS] [SEED]`.
 */
import fc from 'fast-check';
import { binOf } from '../workspaces.ts';
import { type Fixture, withFixture } from './harness/fixture.ts';
import { invoke, type Outcome } from './harness/invoke.ts';

const daysAgo = (days: number): string => new Date(Date.now() - days * 86_400_000).toISOString();
const files = (directory: string, names: string[]): Fixture =>
  Object.fromEntries(names.map((name) => [`${directory}/${name}`, name]));

const FIXTURE: Fixture = {
  ...files('tree', [
    'README.md',
    '.hidden',
    'backup~',
    'Zebra',
    'a',
    'docs/deep/note.txt',
    'docs/GUIDE.MD',
    'src/x.tar.gz',
  ]),
  ...files('versions', [
    'v1.2',
    'v1.10',
    'v1.9',
    'v1.09',
    'v1.9~rc1',
    'v1.9a',
    'v1.9.tar.gz',
    '.v2',
    '.a1',
    '10',
    '9',
    'a-1',
    'a0',
    'a',
    'a.b1',
  ]),
  ...files('names', [
    'a b',
    "it's",
    "it's $5",
    'q"',
    'star*',
    'at@',
    'a=b',
    'c:d/e',
    'back\\',
    '日本語',
    'é',
    '😀',
    '#x',
    'x#',
    '~',
    '{',
    "a'{",
  ]),
  ...files('odd', [
    'tab\there',
    'new\nline',
    'esc\x1b[31m',
    'bad«ff»',
    "'\n",
    "\n'a",
    'nel\u0085',
    'plain',
    'a-much-longer-name',
  ]),
  'tree/empty/': null,
  'tree/sticky/': { mode: '1777' },
  'tree/open/': { mode: '777' },
  'tree/run.sh': { mode: '755', modified: daysAgo(3) },
  'tree/suid': { mode: '4644', modified: daysAgo(200) },
  'tree/sgid': { mode: '2755', modified: daysAgo(-30) },
  'tree/k.bin': { text: 'x'.repeat(1025), modified: '1999-12-31T23:59:59.5Z' },
  'tree/almost.bin': { size: 1_048_000 },
  'tree/sparse.img': { size: 5e9, modified: '2100-07-01T00:00:00Z' },
  'tree/pipe': { fifo: true },
  'tree/link': { link: 'README.md' },
  'tree/program': { link: 'run.sh' },
  'tree/dirlink': { link: 'docs' },
  'tree/dangling': { link: 'no where' },
  'loops/self': { link: 'self' },
  'loops/sub/up': { link: '..' },
};

// Flags that use access times are left out, because running one tool changes the access times that the other sees.
const FLAGS = `-a -A -B -d -I*.bin -I[a-k]* --hide=v* -R -L -H --dereference-command-line-symlink-to-dir
  -1 -C -x -m -l -l -l -g -o -n -G -i -s --author --zero --format=long --format=single-column --format=across
  -w0 -w1 -w20 -w33 -w57 -w200 -T0 -T3 -h --si -k --block-size=K --block-size=MB --block-size=KiB --block-size=3
  -t -S -X -v -U -r --sort=width --sort=name --group-directories-first -c --time=birth --time=mtime --full-time
  --time-style=iso --time-style=long-iso --time-style=posix-iso --time-style=+%s.%3N_%-d%^b%_5j%:z%Z%G%V
  -F -p --file-type --classify=never --indicator-style=none -q --show-control-chars -b -Q -N --hyperlink
  --quoting-style=shell --quoting-style=shell-always --quoting-style=shell-escape --quoting-style=shell-escape-always
  --quoting-style=c-maybe --quoting-style=locale --quoting-style=clocale --color --color --color --color=never`.split(
  /\s+/,
);
const OPERANDS = [
  'tree',
  'tree/',
  'tree/docs//',
  'tree/dirlink',
  'tree/link',
  'tree/dangling',
  'names',
  'names/a b',
  'names/c:d',
  'odd',
  'versions',
  'loops',
  'loops/self',
  'missing',
  '/dev/null',
  '/dev/tty',
];
const VARIABLES = {
  LC_ALL: ['C'],
  TZ: ['America/New_York', 'Asia/Kathmandu', 'CET-1CEST,M3.5.0,M10.5.0/3'],
  COLUMNS: ['40', '0'],
  TABSIZE: ['4'],
  TIME_STYLE: ['full-iso', '+%Y\n%H'],
  QUOTING_STYLE: ['shell-escape', 'c'],
  BLOCK_SIZE: ['1K', 'si'],
  LS_BLOCK_SIZE: ['M'],
  LS_COLORS: [
    'di=35:or=31:mi=05:*.md=33:*.gz=31:*.tar.gz=32',
    'ln=target:no=37:fi=0:*.MD=1:*.md=2',
    'ex=00:su=:sg=0:lc=\\e<:rc=>:ec=^[x',
    'mi=41:tw=:ow=0',
  ],
};

// Flags that GNU ls before coreutils 9.5 either lacks or implements differently from the release that minils follows.
const NEWER = /^--(sort=name|time=mtime|hyperlink)/;
const version = /(\d+)\.(\d+)/.exec((await invoke(['ls', '--version'], {})).stdout) ?? [];
const isOld = Number(version[1]) * 100 + Number(version[2]) < 905;
const flags = FLAGS.filter((flag) => !(isOld && NEWER.test(flag)));
if (isOld) VARIABLES.LS_COLORS = VARIABLES.LS_COLORS.map((colors) => colors.replace(':*.MD=1', ''));
// Leave out the one operand on which GNU ls is known to differ from minils. Before 9.5 that is `loops/self`, a link to
// itself, which GNU ls rejects. From 9.5 it is the directory `odd`, where names with control characters make GNU ls
// misalign its columns (see docs/compatibility.md).
const operands = OPERANDS.filter((operand) => operand !== (isOld ? 'loops/self' : 'odd'));

const variable = (values: string[]): fc.Arbitrary<string | undefined> =>
  fc.constantFrom(...values, ...values.flatMap(() => [undefined, undefined]));
const scenario = fc.record({
  flags: fc.array(fc.constantFrom(...flags), { minLength: 1, maxLength: 7 }),
  operands: fc.array(fc.constantFrom(...operands), { minLength: 1, maxLength: 4 }),
  env: fc.record(Object.fromEntries(Object.entries(VARIABLES).map(([name, values]) => [name, variable(values)]))),
});

/**
 * Returns whether the flags show `.` and `..` (-a) in unsorted order (-U). minils cannot match GNU ls there, because
 * Node does not report where those two entries are in a directory (see docs/compatibility.md).
 */
const showsDotsUnsorted = (flags: string[]): boolean => flags.includes('-a') && flags.includes('-U');

function firstDifference(expected: Outcome, actual: Outcome): string | undefined {
  if (expected.status !== actual.status) return `status ${expected.status}, not ${actual.status}`;
  if (Boolean(expected.stderr) !== Boolean(actual.stderr))
    return `stderr ${JSON.stringify([expected.stderr, actual.stderr])}`;
  const [want = [], got = []] = [expected, actual].map(({ stdout }) => stdout.split('\n'));
  const row = [...want, undefined].findIndex((line, index) => line !== got[index]);
  return row < 0 ? undefined : `ls     ${JSON.stringify(want[row])}\n  minils ${JSON.stringify(got[row])}`;
}

const [runs = 400, seed = 1] = process.argv.slice(2).map(Number);
const differing = await withFixture(FIXTURE, async (cwd) => {
  let count = 0;
  for (const { flags, operands, env: chosen } of fc.sample(
    scenario.filter(({ flags }) => !showsDotsUnsorted(flags)),
    { numRuns: runs, seed, unbiased: true },
  )) {
    const env = Object.fromEntries(
      Object.entries(chosen).filter((pair): pair is [string, string] => pair[1] !== undefined),
    );
    const args = [...flags, ...operands];
    const [expected, actual] = await Promise.all([
      invoke(['ls', ...args], { cwd, env }),
      invoke([process.execPath, binOf('minils'), ...args], { cwd, env }),
    ]);
    const difference = firstDifference(expected, actual);
    if (!difference) continue;
    count++;
    console.log(`${JSON.stringify(env)} ls ${args.join(' ')}\n  ${difference}`);
  }
  return count;
});
console.log(`${runs - differing} passed, ${differing} failed`);
process.exitCode = differing > 0 ? 1 : 0;

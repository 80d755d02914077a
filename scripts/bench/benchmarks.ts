/**
 * Defines the timing benchmarks: each one is a command of ours and the commands to compare it with.
 *
 * File names in the commands refer to the inputs in inputs.ts. Directory operands end in a slash, so that the commands
 * still descend into an input that is a symbolic link.
 */
import { binOf, TOOLS } from '../../workspaces.ts';
import { RARE_WORDS } from './generate.ts';
import { withTenthInput } from './inputs.ts';
import type { Toolset } from './rivals.ts';

/** How closely another command's output must match ours. With `none`, the outputs are not compared. */
export type Agreement = 'exact' | 'in any order' | 'in any order and padding' | 'none';

/** A command that is timed in a benchmark. */
export interface Contender {
  readonly name: string;
  readonly command: string;
  /** Which programs to put on PATH: the system's (the default), the newest GNU releases, or the non-GNU peers. */
  readonly toolset?: Toolset;
}

export interface Benchmark {
  /** The benchmark's label in the results table, as Markdown. */
  readonly work: string;
  /** The command line that runs our tool. */
  readonly ours: string;
  /** The main command to compare with, usually the newest GNU release. */
  readonly rival: Contender;
  /**
   * The GNU tool installed on the system, as a second comparison when `rival` is the newest GNU release. It adds
   * columns to the results table, so set it on all the benchmarks of a section or on none.
   */
  readonly system?: Contender;
  /** Other implementations, such as ripgrep or uutils. They are timed for information, and never fail the benchmark. */
  readonly peers?: readonly Contender[];
  /** The highest acceptable ratio of our time to the time of `system`, or of `rival` if there is no `system`. */
  readonly limit?: number;
  /** A speed requirement: our command must process the file `input` at `least` MB/s or faster. */
  readonly throughput?: { readonly input: string; readonly least: number };
  /** How closely the output of the other commands must match ours. Defaults to `exact`. */
  readonly agreement?: Agreement;
  /** The working directory for the commands, such as `repository`. It is relative to the directory of all inputs. */
  readonly directory?: string;
  /** How long to keep repeating the timing rounds, in seconds. Defaults to `DEFAULT_SECONDS` in measure.ts. */
  readonly seconds?: number;
}

const [RARE_WORD] = RARE_WORDS;
const IDENTIFIER = 'readFileSync';
/**
 * Seconds to spend timing a benchmark that has a pass/fail `limit`. This is longer than the default, because a
 * difference of a few hundredths in the time ratio can decide the result.
 */
const LIMIT_SECONDS = 8;
/**
 * Seconds to spend timing each `--total-size` benchmark. Their times are so close to the pass/fail `limit` that a short
 * measurement would pass or fail by chance.
 */
const SIZES_SECONDS = 60;
/** The most that the run time may grow when the input is ten times larger: 10, plus a margin for noise and sorting. */
const MAX_GROWTH = 12;

const uutils = (command: string): Contender => ({ name: 'uutils', command, toolset: 'peers' });
const fd = (args: string): Contender => ({ name: 'fd', command: `fd ${args}`, toolset: 'peers' });
// Without `--encoding=none`, ripgrep strips a byte order mark, so its output would differ from GNU grep's.
const ripgrep = (args: string): Contender => ({
  name: 'ripgrep',
  command: `rg --encoding=none ${args}`,
  toolset: 'peers',
});

/**
 * Builds a benchmark of our tool against the GNU command line `command`, with uutils as a peer. All of them get the
 * same arguments (`wc -l text` is compared with `ccwc -l text`), unless `more` overrides those fields.
 */
function againstGnu(work: string, command: string, more: Partial<Benchmark> = {}): Benchmark {
  return {
    work,
    ours: command.startsWith('ls') ? `mini${command}` : `cc${command}`,
    rival: { name: 'newest GNU', command, toolset: 'newest' },
    system: { name: "system's GNU", command },
    peers: [uutils(command)],
    ...more,
  };
}

function findInTree(test: string, operand: string, fdArgs: string, limit: number): Benchmark {
  return againstGnu(`\`ccfind ${test}\`, tree`, `find tree/ ${test} ${operand}`, {
    peers: [fd(`-u ${fdArgs} tree/`)],
    agreement: 'in any order',
    limit,
  });
}

function grepInTree(flag: string, limit?: number): Benchmark {
  return againstGnu(`\`ccgrep -r${flag}\`, a literal, tree`, `grep -r${flag} ${IDENTIFIER} tree/`, {
    peers: [ripgrep(`-uuu -${flag} ${IDENTIFIER} tree/`)],
    agreement: 'in any order',
    limit,
  });
}

function grep(flags: string, what: string, operands: string, limit?: number): Benchmark {
  return againstGnu(`\`ccgrep ${flags}\`, ${what}`, `grep ${flags} ${operands}`, {
    peers: [ripgrep(`${flags.replace(/-?E/, '')} ${operands}`)],
    limit,
  });
}

function inRepository(work: string, directory: string, ours: string, git: string, rival: Contender): Benchmark {
  const peer: Contender = { name: `\`git ${git.split(' ')[0]}\``, command: `git -c core.quotePath=false ${git}` };
  return { work, directory, ours, rival, peers: [peer], agreement: 'in any order' };
}

function listUnignored(what: string, directory: string): Benchmark {
  return inRepository(
    `\`ccfind --git-ignore\`, ${what}`,
    directory,
    "ccfind . --git-ignore -type f -printf '%P\\n'",
    'ls-files -co --exclude-standard',
    fd('--hidden --exclude .git --type f'),
  );
}

function csv(shape: string): Benchmark {
  const input = `${shape}.csv`;
  const command = `cut -d, -f2,5 ${input}`;
  return {
    work: `\`cccut --csv -f2,5\`, ${shape}, 128 MiB`,
    ours: `cccut --csv -f2,5 ${input}`,
    rival: { name: 'newest `cut -d,`', command, toolset: 'newest' },
    peers: [{ name: "system's GNU", command }, uutils(command)],
    throughput: { input, least: 100 },
    agreement: 'none',
  };
}

/** Builds a benchmark that compares our command with the same command on an input one tenth the size. */
function againstTenthInput({ work, ours }: Benchmark): Benchmark {
  return {
    work,
    ours,
    rival: { name: 'a tenth', command: withTenthInput(ours) },
    limit: MAX_GROWTH,
    agreement: 'none',
    seconds: 0,
  };
}

function filter(command: string, inputs = 'text-256M'): Benchmark {
  return againstGnu(`\`cc${command}\`, 256 MiB`, `${command} ${inputs}`);
}

/**
 * Builds a benchmark of `--total-size` against `du -sb`. The outputs are not compared, because du also adds the sizes
 * of the directories themselves.
 */
function totalSize(command: string): Benchmark {
  return againstGnu(`\`${command}\` against \`du -sb\`, tree`, 'du -sb tree/', {
    ours: `${command} tree/`,
    agreement: 'none',
    limit: 1.2,
    seconds: SIZES_SECONDS,
  });
}

function patterns(flags: string, what: string, operands: string): Benchmark {
  return { ...grep(flags, what, operands), peers: [] };
}

/** Arguments for each tool's start-up benchmark. A tool that is not listed gets `tiny.txt`. */
const TINY_ARGUMENTS: Readonly<Record<string, string>> = {
  minils: 'directory-5',
  ccfind: 'directory-5',
  cccut: '-f1 tiny.txt',
  cccomm: 'tiny.txt tiny.txt',
  ccgrep: 'one tiny.txt',
  cccal: '',
};

function startUp(command: string): Benchmark {
  return {
    work: `\`${command.replace(/ (tiny|directory).*/, '').trim()}\``,
    ours: `node ${command.replace(/^\w+/, (tool) => JSON.stringify(binOf(tool)))}`,
    rival: { name: 'empty Node', command: 'node empty.cjs' },
    limit: 1.25,
    seconds: LIMIT_SECONDS,
    agreement: 'none',
  };
}

const LIST_TREE = againstGnu('`minils -lR`, tree', 'ls -lR tree/', { limit: 0.8 });
const FIND_NAME = findInTree('-name', "'*.d.ts'", "--glob '*.d.ts'", 0.8);
const FIND_SIZE = findInTree('-size', '+100k', '--size +100ki .', 1.1);
const GREP_TREE = grepInTree('l', 0.75);
const COUNT_TREE = againstGnu(
  '`ccwc -rl` against `find | wc -l`, tree',
  'find tree/ -type f -print0 | wc -l --files0-from=-',
  { ours: 'ccwc -rl tree/', agreement: 'in any order and padding', limit: 0.6 },
);
const COUNT_TEXT = againstGnu('`ccwc`, text', 'wc text', { limit: 0.05 });
const GREP_TEXT = grep('-c', 'a rare word, text', `${RARE_WORD} text`, 0.7);
const CUT_TEXT = againstGnu("`cccut -d' ' -f2,5`, text", "cut -d' ' -f2,5 text", { limit: 0.4 });

/** The timing benchmarks by section name. Each section has a heading of the same name in docs/benchmarks.md. */
export const BENCHMARKS: Readonly<Record<string, readonly Benchmark[]>> = {
  targets: [
    againstGnu('`minils -l`, 100,000 files', 'ls -l directory-100k/', { limit: 0.85 }),
    againstGnu('`minils`, 100,000 files', 'ls directory-100k/', { limit: 1.3 }),
    LIST_TREE,
    againstGnu('`ls | scry` against `ls | xargs stat`, 100,000 files', 'ls | xargs stat', {
      ours: 'ls | scry',
      directory: 'directory-100k',
      agreement: 'none',
      limit: 0.25,
    }),
    FIND_NAME,
    FIND_SIZE,
    GREP_TREE,
    COUNT_TREE,
    COUNT_TEXT,
    againstGnu('`ccwc -l`, text', 'wc -l text', { limit: 0.85 }),
    GREP_TEXT,
    grep('-ci', 'a rare word, text', `${RARE_WORD} text`, 0.7),
    grep('-cE', 'three alternatives, text', `'${RARE_WORDS.join('|')}' text`, 0.7),
    CUT_TEXT,
  ].map((benchmark) => ({ ...benchmark, seconds: LIMIT_SECONDS })),
  search: [
    grep('-c', '`the`, 256 MiB', 'the text-256M'),
    grep('-n', '`people`, 256 MiB', 'people text-256M'),
    grep('-o', '`which`, 256 MiB', 'which text-256M'),
    grep('-w', '`river`, 256 MiB', 'river text-256M'),
    grep('-v', '`the`, 256 MiB', 'the text-256M'),
    grep('-E', 'an expression, 256 MiB', "'(Chapter|Monday) [0-9]+' text-256M"),
    grep('-oP', '`\\K` after a rare word, 256 MiB', `'${RARE_WORD} \\K[a-z]+' text-256M`),
    grep('-oP', '`\\K` after `the`, 256 MiB', "'the \\K[A-Z][a-z]+' text-256M"),
    grepInTree('n'),
  ],
  repository: [
    inRepository(
      '`ccgrep -rl --git-ignore`, repository',
      'repository',
      `ccgrep -rl --git-ignore ${IDENTIFIER}`,
      `grep -l --untracked ${IDENTIFIER}`,
      ripgrep(`-l --hidden --binary --glob '!.git' ${IDENTIFIER}`),
    ),
    listUnignored('repository', 'repository'),
    listUnignored('1,000 rules, 10,000 files', 'many-rules'),
  ],
  sizes: [totalSize('minils -d --total-size'), totalSize('minils -lS --total-size'), totalSize('scry --total-size')],
  report: [
    {
      work: '`ccwc -rl --group-by=extension`, tree',
      ours: 'ccwc -rl --group-by=extension --sort=lines tree/',
      rival: { name: 'tokei', command: 'tokei --hidden --no-ignore tree/', toolset: 'peers' },
      agreement: 'none',
    },
  ],
  csv: [csv('regular'), csv('ragged')],
  growth: [
    LIST_TREE,
    FIND_NAME,
    GREP_TREE,
    { ...COUNT_TREE, work: '`ccwc -rl`, tree' },
    againstGnu('`minils -l`, 1,000,000 files', 'ls -l directory-1m/'),
    COUNT_TEXT,
    GREP_TEXT,
    CUT_TEXT,
  ].map(againstTenthInput),
  filters: [
    filter('cat'),
    filter('cat -n'),
    filter('cat -A'),
    filter('head -n 4000000'),
    filter('tail -n +2'),
    filter('uniq'),
    filter('uniq -c'),
    filter('cut -b1-20'),
    filter('comm', 'sorted-a sorted-b'),
    againstGnu('`ccwc`, 256 MiB of mixed scripts', 'wc mixed-256M'),
  ],
  patterns: [
    patterns('-xFf', '200,000 lines', 'list-a list-b'),
    patterns('-Ff', '200,000 words', 'list-a list-b'),
    patterns('-Ff', '40,000 characters, 256 MiB', 'long-pattern long-pattern text-256M'),
  ],
  'start-up': [
    ...TOOLS.map((tool) => startUp(`${tool} ${TINY_ARGUMENTS[tool] ?? 'tiny.txt'}`)),
    startUp('ccwc -l tiny.txt'),
    startUp('minils -l directory-5'),
  ],
};

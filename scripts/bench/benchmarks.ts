/** What is timed, against what, and the goal. */
import { binOf, TOOLS } from '../../workspaces.ts';

export interface Benchmark {
  readonly work: string;
  readonly ours: string;
  /** The name and command of what the goal is set against. */
  readonly baseline: readonly [name: string, command: string];
  /** Others, timed if they are installed. */
  readonly peers?: Readonly<Record<string, string>>;
  /** How many times as fast as the baseline ours should be, at least. */
  readonly goal?: number;
  /** Whether Node's own start is taken off our time. */
  readonly lessStartUp?: boolean;
  /** How the two outputs must agree; by default, byte for byte. */
  readonly agreement?: 'in any order' | 'none';
}

export interface MemoryCheck {
  readonly work: string;
  /** What feeds it, if anything does. */
  readonly feed?: string;
  readonly ours: string;
}

export const EMPTY_NODE = 'node empty.cjs';

const READ_ONLY = (file: string): string =>
  `node -e "const fd = fs.openSync('${file}'), buffer = Buffer.alloc(2 ** 18); while (fs.readSync(fd, buffer));" ${file}`;
const BARE_LSTAT = `node -e "for (const name of fs.readFileSync(0, 'latin1').trim().split('\\n')) fs.lstatSync(name)"`;

/** A benchmark against GNU's tool on the same arguments, with uutils beside it. */
function againstGnu(work: string, command: string, goal: number | undefined, more: Partial<Benchmark> = {}): Benchmark {
  const ours = command.startsWith('ls') ? `mini${command}` : `cc${command}`;
  return {
    work,
    ours,
    baseline: ['GNU', command],
    ...(goal && { goal }),
    peers: { uutils: `coreutils ${command}` },
    ...more,
  };
}

function filter(command: string, shx?: string): Benchmark {
  const peers = { uutils: `coreutils ${command}`, ...(shx && { shx: `shx ${shx}` }) };
  return againstGnu(`\`cc${command.replace(/ (english|sorted).*/, '')}\`, 256 MiB`, command, 1 / 1.5, {
    lessStartUp: true,
    peers,
  });
}

function listing(work: string, flags: string, directory: string, goal?: number): Benchmark {
  const args = `${flags} ${directory}`.trim();
  const peers = { uutils: `coreutils ls ${args}`, exa: `exa ${args}`, lsd: `lsd ${args}`, shx: `shx ls ${args}` };
  return againstGnu(work, `ls ${args}`, goal, { peers });
}

function piped(work: string, directory: string, baseline: readonly [string, string], goal?: number): Benchmark {
  const start = `cd ${directory}; ls |`;
  return {
    work,
    ours: `${start} scry`,
    baseline: [baseline[0], `${start} ${baseline[1]}`],
    agreement: 'none',
    ...(goal && { goal }),
  };
}

function grep(work: string, flags: string, pattern: string): Benchmark {
  const rest = `'${pattern}' english-256M`;
  const peers = {
    ripgrep: `rg ${flags.replace('-E', '')} ${rest}`,
    shx: `shx grep ${flags.replace('-E', '')} ${rest}`,
  };
  return againstGnu(`\`ccgrep\`, ${work}, 256 MiB`, `grep ${flags} ${rest}`, 1 / 2, { lessStartUp: true, peers });
}

function find(work: string, args: string, peers: Record<string, string>): Benchmark {
  return againstGnu(`\`ccfind\`, ${work}`, `find ${args}`, 1 / 2, {
    lessStartUp: true,
    agreement: 'in any order',
    peers,
  });
}

const TINY_ARGUMENTS: Readonly<Record<string, string>> = {
  minils: 'directory-5',
  ccfind: 'directory-5',
  cccut: '-f1 tiny.txt',
  cccomm: 'tiny.txt tiny.txt',
  ccgrep: 'one tiny.txt',
  cccal: '',
};

function startUp(command: string): Benchmark {
  const work = `\`${command.replace(/ (tiny|directory).*/, '').trim()}\``;
  return {
    work,
    ours: `node ${command.replace(/^\w+/, (tool) => JSON.stringify(binOf(tool)))}`,
    baseline: ['empty Node', EMPTY_NODE],
    goal: 1 / 1.25,
    agreement: 'none',
  };
}

export const BENCHMARKS: Readonly<Record<string, readonly Benchmark[]>> = {
  ccwc: [
    againstGnu('`ccwc`, 1 GiB of English', 'wc english-1G', 20),
    againstGnu('`ccwc -l`, 1 GiB of English', 'wc -l english-1G', 1),
    againstGnu('`ccwc -L`, 1 GiB of English', 'wc -L english-1G', 8),
    againstGnu('`ccwc`, 256 MiB of mixed scripts', 'wc mixed-256M', 12),
    againstGnu('`ccwc -m`, 256 MiB of mixed scripts', 'wc -m mixed-256M', 15),
    againstGnu('`ccwc`, 10,000 files of 8 KiB', 'wc files-8K/*', 1),
    {
      work: '`ccwc -j2`, 4 GiB',
      ours: 'ccwc -j2 english-4G',
      baseline: ['one thread', 'ccwc -j1 english-4G'],
      goal: 1.3,
    },
    {
      work: '`ccwc`, 1 GiB of English',
      ours: 'ccwc english-1G',
      baseline: ['only reading', READ_ONLY('english-1G')],
      agreement: 'none',
    },
  ],
  minils: [
    listing('`minils`, 100,000 files', '', 'directory-100k', 1 / 1.5),
    listing('`minils -l`, 100,000 files', '-l', 'directory-100k', 1),
    listing('`minils -lR`, 98,410 files, 9 levels', '-lR', 'deep-tree'),
    againstGnu('`minils`, 1,000,000 files', 'ls directory-1m', undefined),
    againstGnu('`minils -l`, 1,000,000 files', 'ls -l directory-1m', undefined),
  ],
  scry: [
    piped('`ls | scry`, 100,000 files', 'directory-100k', ['GNU', 'xargs stat'], 3),
    piped('`ls | scry`, 10,244 files', 'directory-10244', ['GNU', 'xargs stat']),
    piped('`ls | scry`, 100,000 files', 'directory-100k', ['bare `lstatSync`', BARE_LSTAT]),
  ],
  filters: [
    filter('cat english-256M', 'cat english-256M'),
    filter('cat -n english-256M', 'cat -n english-256M'),
    filter('cat -A english-256M'),
    filter('head -n 4000000 english-256M', 'head -n 4000000 english-256M'),
    filter('tail -n +2 english-256M', 'tail -n +2 english-256M'),
    filter('uniq english-256M', 'uniq english-256M'),
    filter('uniq -c english-256M', 'uniq -c english-256M'),
    filter("cut -d' ' -f2,5 english-256M"),
    filter('cut -b1-20 english-256M'),
    filter('comm sorted-a sorted-b'),
    {
      work: '`cctail -n 10`, 4 GiB',
      ours: 'cctail -n 10 english-4G',
      baseline: ['1 MiB', 'cctail -n 10 english-1M'],
      agreement: 'none',
    },
  ],
  search: [
    find('100,000 files in a directory', 'directory-100k', {
      fd: 'fdfind -u . directory-100k',
      shx: 'shx find directory-100k',
    }),
    find('`-name` in a tree', "deep-tree -name '*5.txt'", { fd: "fdfind -ug '*5.txt' deep-tree" }),
    find('`-size` in a tree', 'deep-tree -size +1k', { fd: 'fdfind -uS +1ki . deep-tree' }),
    grep('a literal', '', 'lighthouse'),
    grep('`-i`', '-i', 'lighthouse'),
    grep('an expression', '-E', '(Chapter|Monday) [0-9]+'),
  ],
  patterns: [
    againstGnu('`ccgrep -xFf`, 200,000 lines', 'grep -xFf list-a list-b', 1 / 2, { peers: {} }),
    againstGnu('`ccgrep -Ff`, 200,000 words', 'grep -Ff list-a list-b', 1 / 2, { peers: {} }),
    againstGnu('`ccgrep -Ff`, 40,000 characters, 256 MiB', 'grep -Ff long-pattern long-pattern english-256M', 1 / 2, {
      peers: {},
    }),
    {
      work: '`ccfind --git-ignore`, 1,000 rules, 10,000 files',
      ours: "ccfind many-rules --git-ignore -type f -printf '%P\\n'",
      baseline: ['`git ls-files`', 'git -C many-rules ls-files -co --exclude-standard'],
      agreement: 'in any order',
    },
  ],
  'start-up': [
    ...TOOLS.map((tool) => startUp(`${tool} ${TINY_ARGUMENTS[tool] ?? 'tiny.txt'}`)),
    startUp('ccwc -l tiny.txt'),
    startUp('minils -l directory-5'),
  ],
};

export const MEMORY_CHECKS: readonly MemoryCheck[] = [
  { work: '`ccwc -lwmL`, 1 GiB', ours: 'ccwc -lwmL english-1G' },
  { work: '`ccwc -lwmL`, 10 GiB piped', feed: `cat${' english-1G'.repeat(10)}`, ours: 'ccwc -lwmL' },
  { work: '`ccwc -lwmL`, one line of 1 GiB', ours: 'ccwc -lwmL one-line-1G' },
  { work: '`scry`, a million piped paths', feed: 'ls directory-1m', ours: 'scry -C directory-1m' },
  { work: '`minils`, 1,000,000 files', ours: 'minils directory-1m' },
  { work: '`minils -l`, 1,000,000 files', ours: 'minils -l directory-1m' },
  { work: '`minils -lR`, 98,410 files', ours: 'minils -lR deep-tree' },
  { work: '`cctail`, 4 GiB piped', feed: 'cat english-4G', ours: 'cctail' },
  { work: '`ccuniq`, 1 GiB', ours: 'ccuniq english-1G' },
  { work: '`ccgrep`, 1 GiB', ours: 'ccgrep the english-1G' },
  { work: '`ccgrep -wi`, one line of 20 MiB', ours: "ccgrep -wi 'lighthouse.*window' one-line-20M" },
  { work: '`cccomm -i`, two lines of 20 MiB', ours: 'cccomm -i one-line-20M one-line-20M' },
];

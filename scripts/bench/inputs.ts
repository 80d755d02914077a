/** The benchmarks' inputs, made from a fixed seed on first use and kept for the next run. */
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const INPUT_DIRECTORY: string = process.env.BENCH_DIR ?? join(tmpdir(), 'unix-toolbox-bench');

const MIB = 2 ** 20;
const ENGLISH =
  `the the the of of and and to to a in is that it was for on with as be at by this had not are but from or
  have an they which one you were all we when there can been has more if will would about river morning window
  people because through between another important following government understand The It In London Monday 1984`.split(
    /\s+/,
  );
const RARE = ['café', 'naïve', '“quoted”', 'don’t', '—', 'Zoë', 'lighthouse', 'Lighthouse', 'Chapter 12'];
const MIXED =
  'привет короткая строка язык и в слово 日本語のテキスト、 文字列 ひらがな。 中文字符 数据 😀 🎉🎉 👍'.split(' ');

/** Four mebibytes of lines: too many for a branch predictor to learn. */
function prose(words: readonly string[], rare: readonly string[]): Buffer {
  let state = 1;
  const below = (bound: number): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
  const word = (): string | undefined => (below(200) === 0 ? rare[below(rare.length)] : words[below(words.length)]);
  const lines: string[] = [];
  for (let size = 0; size < 4 * MIB; size += Buffer.byteLength(lines.at(-1) ?? '')) {
    lines.push(below(8) === 0 ? '\n' : `${Array.from({ length: 6 + below(12) }, word).join(' ')}\n`);
  }
  return Buffer.from(lines.join(''));
}

function repeated(mebibytes: number, makeBlock: () => Buffer): (path: string) => void {
  return (path) => {
    const block = makeBlock();
    for (let size = 0; size < mebibytes * MIB; size += block.length) appendFileSync(path, block);
  };
}

function directoryOf(count: number, content: () => Buffer | string = () => ''): (path: string) => void {
  return (path) => {
    const bytes = content();
    mkdirSync(path, { recursive: true });
    for (let index = 0; index < count; index++) writeFileSync(join(path, `file-${index}.txt`), bytes);
  };
}

/** Three directories and ten files in each directory: 98,410 files. */
function tree(path: string, depth = 8): void {
  directoryOf(10)(path);
  for (const name of depth > 0 ? 'abc' : '') tree(join(path, name), depth - 1);
}

/** About 128 MiB of sorted lines, without every nth. */
function sortedWithout(nth: number): (path: string) => void {
  return (path) => {
    for (let start = 0; start < 4_000_000; start += 100_000) {
      const kept = Array.from({ length: 100_000 }, (_, index) => start + index).filter((number) => number % nth !== 0);
      appendFileSync(
        path,
        kept.map((number) => `${String(number).padStart(9, '0')} and a few words to fill the line\n`).join(''),
      );
    }
  };
}

function addresses(first: number): (path: string) => void {
  return (path) =>
    writeFileSync(path, Array.from({ length: 200_000 }, (_, index) => `user-${first + index}@example.com\n`).join(''));
}

/** A repository of 10,000 files, with 1,000 rules of five kinds. */
function manyRules(path: string): void {
  for (let index = 0; index < 100; index++) directoryOf(100)(join(path, `directory-${index}`));
  const kinds = ['*.ext#', 'name-#', '/build-#/', '**/cache-#/*.txt', 'file-#?.[a-s]*'];
  const rules = Array.from({ length: 1000 }, (_, index) => kinds[index % 5]?.replace('#', String(index)));
  writeFileSync(join(path, '.gitignore'), `${rules.join('\n')}\nfile-7*\n`);
  execFileSync('git', ['init', '-q', path]);
}

const english = (): Buffer => prose(ENGLISH, RARE);

const INPUTS: Readonly<Record<string, (path: string) => void>> = {
  'empty.cjs': (path) => writeFileSync(path, ''),
  'tiny.txt': (path) => writeFileSync(path, 'one two\nthree\n'),
  'english-1M': (path) => writeFileSync(path, english().subarray(0, MIB)),
  'english-256M': repeated(256, english),
  'english-1G': repeated(1024, english),
  'english-4G': repeated(4096, english),
  'one-line-1G': repeated(1024, () => Buffer.from(english().toString().replaceAll('\n', ' '))),
  'mixed-256M': repeated(256, () => prose(MIXED, MIXED)),
  'sorted-a': sortedWithout(4),
  'sorted-b': sortedWithout(5),
  'list-a': addresses(1),
  'list-b': addresses(100_001),
  'long-pattern': (path) => writeFileSync(path, english().toString().replaceAll('\n', ' ').slice(0, 40_000)),
  'one-line-20M': repeated(20, () => Buffer.from(english().toString().replaceAll('\n', ' '))),
  'many-rules': manyRules,
  'files-8K': directoryOf(
    10_000,
    () =>
      `${english()
        .toString()
        .replace(/[^\n -~]/g, '')
        .slice(0, 8191)}\n`,
  ),
  'directory-5': directoryOf(5),
  'directory-10244': directoryOf(10_244),
  'directory-100k': directoryOf(100_000),
  'directory-1m': directoryOf(1_000_000),
  'deep-tree': tree,
};

/** Makes the inputs that a command names. */
export function prepareInputs(command: string): void {
  mkdirSync(INPUT_DIRECTORY, { recursive: true });
  for (const [name, make] of Object.entries(INPUTS)) {
    const path = join(INPUT_DIRECTORY, name);
    if (!command.split(/[ /;]/).includes(name) || existsSync(path)) continue;
    rmSync(`${path}.part`, { recursive: true, force: true });
    make(`${path}.part`);
    renameSync(`${path}.part`, path);
  }
}

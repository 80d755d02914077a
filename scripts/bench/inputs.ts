/** The input files and directories of the benchmarks. Each is created on first use and cached for later runs. */
import { execFileSync } from 'node:child_process';
import { appendFileSync, closeSync, existsSync, openSync, readFileSync, readSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createAtomically, INPUT_DIRECTORY, type Maker } from './directory.ts';
import { english, MIB, mixedScripts, raggedCsv, regularCsv } from './generate.ts';
import { scaled } from './scale.ts';
import { copiesOfNodeModules, emptyFiles, manyRules, repository } from './trees.ts';

const TEXT_FILE = process.env.BENCH_TEXT;

function textBlock(): Buffer {
  const block = TEXT_FILE ? readFileSync(TEXT_FILE) : english();
  if (block.length === 0) throw new Error(`${TEXT_FILE} is empty`);
  return block;
}

export function describeText(): string {
  const source = TEXT_FILE ? `\`${basename(TEXT_FILE)}\`` : 'generated English';
  return `${source}, ${textBlock().length.toLocaleString('en')} bytes, repeated`;
}

function repeated(mebibytes: number, makeBlock: () => Buffer): Maker {
  return (path) => {
    const block = makeBlock();
    for (let size = 0; size < scaled(mebibytes * MIB); size += block.length) appendFileSync(path, block);
  };
}

/** Returns a function that writes about 128 MiB of sorted, numbered lines, skipping the multiples of `nth`. */
function sortedWithout(nth: number): Maker {
  return (path) => {
    for (let start = 0; start < scaled(4_000_000); start += 100_000) {
      const kept = Array.from({ length: 100_000 }, (_, index) => start + index).filter((number) => number % nth !== 0);
      appendFileSync(
        path,
        kept.map((number) => `${String(number).padStart(9, '0')} and a few words to fill the line\n`).join(''),
      );
    }
  };
}

function addresses(first: number): Maker {
  return (path) =>
    writeFileSync(
      path,
      Array.from({ length: scaled(200_000) }, (_, index) => `user-${scaled(first) + index}@example.com\n`).join(''),
    );
}

const oneLine = (): string => english().toString().replaceAll('\n', ' ');

/** The inputs that are made by repeating the file named in the `BENCH_TEXT` variable, or else generated English. */
const TEXTS: Readonly<Record<string, Maker>> = {
  text: repeated(1024, textBlock),
  'text-256M': repeated(256, textBlock),
  'text-tenth': repeated(102.4, textBlock),
};

const INPUTS: Readonly<Record<string, Maker>> = {
  ...TEXTS,
  'empty.cjs': (path) => writeFileSync(path, ''),
  'tiny.txt': (path) => writeFileSync(path, 'one two\nthree\n'),
  'mixed-256M': repeated(256, mixedScripts),
  'one-line-20M': repeated(20, () => Buffer.from(oneLine())),
  'regular.csv': repeated(128, regularCsv),
  'ragged.csv': repeated(128, raggedCsv),
  'sorted-a': sortedWithout(4),
  'sorted-b': sortedWithout(5),
  'list-a': addresses(1),
  'list-b': addresses(100_001),
  'long-pattern': (path) => writeFileSync(path, oneLine().slice(0, 40_000)),
  'directory-5': emptyFiles(5),
  'directory-100k': emptyFiles(scaled(100_000)),
  'directory-1m': emptyFiles(scaled(1_000_000)),
  tree: copiesOfNodeModules(scaled(30)),
  'tree-tenth': copiesOfNodeModules(scaled(3)),
  repository: repository(scaled(3)),
  'many-rules': manyRules,
};

/**
 * Rewrites a command to use an input one tenth the size: `tree` becomes `tree-tenth`, `text` becomes `text-tenth`, and
 * `directory-1m` becomes `directory-100k`.
 */
export function withTenthInput(command: string): string {
  return command.replace(/ (tree|text)\b/, ' $1-tenth').replaceAll('directory-1m', 'directory-100k');
}

/** Creates each input whose name appears in `command`, unless it is already cached. */
export function prepareInputs(command: string): void {
  const words = command.split(/[ /]/);
  for (const [name, make] of Object.entries(INPUTS)) {
    const path = join(INPUT_DIRECTORY, name);
    if (!words.includes(name)) continue;
    // Reuse an input that already exists. Rebuild a text input if it was made from a different `BENCH_TEXT` file, or
    // the results would name the wrong text.
    if (existsSync(path) && (!(name in TEXTS) || startsWith(path, textBlock()))) continue;
    console.error(`making ${name}`);
    createAtomically(path, make);
    // Flush the new input to disk, so that background writeback does not slow down the timed commands.
    execFileSync('sync', ['-f', path]);
  }
}

function startsWith(path: string, bytes: Buffer): boolean {
  const [descriptor, start] = [openSync(path, 'r'), Buffer.alloc(bytes.length)];
  readSync(descriptor, start);
  closeSync(descriptor);
  return start.equals(bytes);
}

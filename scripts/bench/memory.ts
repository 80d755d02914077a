/** Defines the memory benchmarks, and measures each command's peak resident memory with GNU `time`. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { INPUT_DIRECTORY } from './directory.ts';
import { prepareInputs, withTenthInput } from './inputs.ts';
import { inShell, quote, run } from './shell.ts';

export interface MemoryCheck {
  readonly work: string;
  /** A command whose output is piped into our command's standard input. */
  readonly feed?: string;
  readonly ours: string;
  /**
   * Whether to measure again with a slow reader on standard output. Set it where worker threads could produce output
   * faster than it is read.
   */
  readonly withSlowReader?: boolean;
}

/** The result of one memory benchmark. All values are in bytes. */
export interface MemoryResult {
  /** Peak memory on a tenth of the input, or undefined if the input has no smaller version. */
  readonly tenth: number | undefined;
  /** Peak memory on the whole input. */
  readonly whole: number;
  /** Peak memory with a slow reader, or undefined if that was not measured. */
  readonly slowReader: number | undefined;
  /** The size of the command's output. */
  readonly output: number;
}

const REPORT = join(INPUT_DIRECTORY, 'peak');
const READER = 'wc -c';
/**
 * A reader that sleeps for longer than the command needs to finish. A tool that ignored back-pressure would buffer all
 * of its output in that time, and its peak memory would show it.
 */
const SLOW_READER = `(sleep 3; ${READER})`;

export const MEMORY_CHECKS: readonly MemoryCheck[] = [
  // The first two commands print a huge amount, by padding each path to 1,000 columns and by searching for a common
  // word. If a tool buffered that output, its peak memory would show it.
  { work: '`ccfind -printf`, tree', ours: "ccfind tree/ -printf '%1000p %s\\n'", withSlowReader: true },
  { work: '`ccgrep -rn`, a common word, tree', ours: 'ccgrep -rn return tree/', withSlowReader: true },
  { work: '`minils -lR`, tree', ours: 'minils -lR tree/', withSlowReader: true },
  { work: '`ccwc -rl`, tree', ours: 'ccwc -rl tree/' },
  { work: '`ccwc -rl --group-by=extension`, tree', ours: 'ccwc -rl --group-by=extension tree/' },
  { work: '`minils -l --total-size`, tree', ours: 'minils -l --total-size tree/' },
  { work: '`scry`, 1,000,000 piped paths', feed: 'ls -U directory-1m/', ours: 'scry -C directory-1m/' },
  { work: '`ccwc -lwmL`, text', ours: 'ccwc -lwmL text' },
  { work: '`ccwc -lwmL`, text piped as one line', feed: "tr '\\r\\n' '  ' < text", ours: 'ccwc -lwmL' },
  { work: '`ccgrep`, a common word, text', ours: 'ccgrep the text', withSlowReader: true },
  { work: "`cccut -d' ' -f2,5`, text", ours: "cccut -d' ' -f2,5 text", withSlowReader: true },
  { work: '`cccat -n`, text', ours: 'cccat -n text' },
  { work: '`ccuniq`, text', ours: 'ccuniq text' },
  { work: '`cctail`, text piped', feed: 'cat text', ours: 'cctail' },
  { work: '`cccut --csv`, ragged, 128 MiB', ours: 'cccut --csv -f2,5 ragged.csv' },
  { work: '`minils -l`, 1,000,000 files, held to be sorted', ours: 'minils -l directory-1m/' },
  { work: '`ccgrep -wi`, one line of 20 MiB', ours: "ccgrep -wi 'ambuscade.*window' one-line-20M" },
  { work: '`cccomm -i`, two lines of 20 MiB', ours: 'cccomm -i one-line-20M one-line-20M' },
];

export function runMemoryCheck({ feed = 'true', ours, withSlowReader }: MemoryCheck): MemoryResult {
  const { peak, output } = measure(feed, ours, READER);
  const hasTenth = [feed, ours].some((command) => withTenthInput(command) !== command);
  return {
    tenth: hasTenth ? measure(withTenthInput(feed), withTenthInput(ours), READER).peak : undefined,
    whole: peak,
    slowReader: withSlowReader ? measure(feed, ours, SLOW_READER).peak : undefined,
    output,
  };
}

function measure(feed: string, ours: string, reader: string): { peak: number; output: number } {
  prepareInputs(`${feed} ${ours}`);
  const output = Number(run(inShell(`${feed} | env time -f %M -o ${quote(REPORT)} ${ours} | ${reader}`), {}));
  return { peak: Number(readFileSync(REPORT, 'utf8')) * 1024, output };
}

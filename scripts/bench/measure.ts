/** Runs one benchmark: checks that its commands print the same output, then times them in alternating runs. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Agreement, Benchmark, Contender } from './benchmarks.ts';
import { INPUT_DIRECTORY } from './directory.ts';
import { messageOf } from './errors.ts';
import { prepareInputs } from './inputs.ts';
import { SCALE } from './scale.ts';
import { inShell, quote, run } from './shell.ts';

const MIN_ROUNDS = 3;
const DEFAULT_SECONDS = 4;
/**
 * If the first run of a peer (a non-GNU tool such as ripgrep) takes more than this many seconds, it is not run again.
 * Peers are timed only for information, so one sample is enough.
 */
const SLOW_PEER_SECONDS = 2;
/**
 * A command prefix that kills a run after 60 seconds. `timeout` signals the whole process group, so no leftover process
 * slows down later benchmarks.
 */
const TIMEOUT = ['timeout', '60'];
const REPORT = join(INPUT_DIRECTORY, 'times.json');

/** For each way of comparing output, the shell pipeline that reduces a command's output to a checksum. */
const DIGESTS: Readonly<Record<Agreement, string>> = {
  exact: 'cksum',
  'in any order': 'LC_ALL=C sort | cksum',
  'in any order and padding': "sed 's/^ *//' | LC_ALL=C sort | cksum",
  none: 'cksum',
};

export interface PeerResult {
  readonly name: string;
  /** The median time in seconds, or undefined if the peer's command failed. */
  readonly seconds: number | undefined;
  /** Whether the peer's output differs from ours. */
  readonly differs: boolean;
}

/** The result of one benchmark. `ours`, `rival` and `system` are median times in seconds. */
export interface Result {
  readonly benchmark: Benchmark;
  readonly ours: number;
  readonly rival: number;
  readonly system: number | undefined;
  readonly peers: readonly PeerResult[];
}

/**
 * Times all the commands of a benchmark. Throws if our command, `rival` or `system` fails, or if their outputs differ.
 * A peer that fails or prints different output is only marked in the result.
 */
export function runBenchmark(benchmark: Benchmark): Result {
  const { rival, system, peers = [], directory = '' } = benchmark;
  const ours: Contender = { name: 'ours', command: benchmark.ours };
  const references = system ? [rival, system] : [rival];
  prepareInputs(`${directory} ${ours.command} ${rival.command}`);

  const agrees = checkerFor(benchmark, ours);
  for (const reference of references) {
    if (!agrees(reference)) throw new Error(`the output differs from that of ${reference.name}: ${reference.command}`);
  }
  const agreeing = new Map(peers.map((peer) => [peer, tryOrUndefined(() => agrees(peer))]));
  const working = peers.filter((peer) => agreeing.get(peer) !== undefined);

  const medians = timeInRounds(benchmark, [ours, ...references, ...working]);
  return {
    benchmark,
    ours: medians.get(ours) ?? Number.NaN,
    rival: medians.get(rival) ?? Number.NaN,
    system: system && medians.get(system),
    peers: peers.map((peer) => ({ name: peer.name, seconds: medians.get(peer), differs: !agreeing.get(peer) })),
  };
}

/**
 * Returns a function that runs another command and reports whether its output matches ours. The command runs even when
 * `agreement` is `none`, because this untimed run also warms the page cache.
 */
function checkerFor({ directory, agreement = 'exact' }: Benchmark, ours: Contender): (other: Contender) => boolean {
  const digestOf = ({ command, toolset }: Contender): string =>
    run([...TIMEOUT, ...inShell(`${command} | ${DIGESTS[agreement]}`)], { toolset, directory });
  const expected = digestOf(ours);
  if (expected.endsWith(' 0')) throw new Error(`nothing is printed, so nothing is compared: ${ours.command}`);
  return (other) => digestOf(other) === expected || agreement === 'none';
}

function tryOrUndefined<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    console.error(`bench: ${messageOf(error)}`);
    return undefined;
  }
}

/**
 * Times the commands in rounds, and returns the median time of each in seconds. A round runs every command once, so a
 * temporary load on the machine affects all of them equally.
 */
function timeInRounds(
  { directory, peers = [], seconds = DEFAULT_SECONDS }: Benchmark,
  contenders: readonly Contender[],
): Map<Contender, number> {
  const times = new Map<Contender, number[]>(contenders.map((contender) => [contender, []]));
  const deadline = performance.now() + seconds * SCALE * 1000;
  for (let round = 0; round < MIN_ROUNDS || performance.now() < deadline; round++) {
    for (const [contender, runs] of times) {
      const isSkipped = peers.includes(contender) && (runs[0] ?? 0) > SLOW_PEER_SECONDS;
      if (!isSkipped) runs.push(time(contender, directory));
    }
  }
  return new Map([...times].map(([contender, runs]) => [contender, median(runs)]));
}

/** Runs a command once under hyperfine, and returns its wall-clock time in seconds. */
function time({ command, toolset }: Contender, directory: string | undefined): number {
  // A pipeline needs a shell. Start bash as part of the timed command, because hyperfine's own `--shell` option would
  // subtract the shell's start-up time from the result.
  const timed = command.includes(' | ') ? inShell(command).map(quote).join(' ') : command;
  // Send the output to a pipe, because some tools, such as GNU grep, do less work when writing to /dev/null.
  const options = ['--shell=none', '--output=pipe', '--style=none', '--runs=1', `--export-json=${REPORT}`];
  run([...TIMEOUT, 'hyperfine', ...options, timed], { toolset, directory });
  return JSON.parse(readFileSync(REPORT, 'utf8')).results[0].times[0];
}

function median(values: readonly number[]): number {
  const middle = values.toSorted((a, b) => a - b).slice((values.length - 1) >> 1, (values.length >> 1) + 1);
  return middle.reduce((sum, value) => sum + value) / middle.length;
}

/** Checks that the commands of a row agree, and times them in turns. */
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
/** No limit depends on a peer, so one that is slower than this is timed only once. */
const SLOW_PEER_SECONDS = 2;
/** It stops the whole process group, so nothing runs on beside later rows. */
const TIMEOUT = ['timeout', '60'];
const REPORT = join(INPUT_DIRECTORY, 'times.json');

const DIGESTS: Readonly<Record<Agreement, string>> = {
  exact: 'cksum',
  'in any order': 'LC_ALL=C sort | cksum',
  'in any order and padding': "sed 's/^ *//' | LC_ALL=C sort | cksum",
  none: 'cksum',
};

export interface PeerResult {
  readonly name: string;
  /** Undefined if it failed. */
  readonly seconds: number | undefined;
  readonly differs: boolean;
}

/** Medians, in seconds. */
export interface Result {
  readonly benchmark: Benchmark;
  readonly ours: number;
  readonly rival: number;
  readonly system: number | undefined;
  readonly peers: readonly PeerResult[];
}

/** Throws if ours, the rival or the system's GNU fails or disagrees. A peer that does is only marked. */
export function runBenchmark(benchmark: Benchmark): Result {
  const { rival, system, peers = [], directory = '' } = benchmark;
  const ours: Contender = { name: 'ours', command: benchmark.ours };
  const references = system ? [rival, system] : [rival];
  prepareInputs(`${directory} ${ours.command} ${rival.command}`);

  const agrees = checkerFor(benchmark, ours);
  for (const reference of references) {
    if (!agrees(reference)) throw new Error(`the output differs from that of ${reference.name}: ${reference.command}`);
  }
  const agreeing = new Map(peers.map((peer) => [peer, unlessItFails(() => agrees(peer))]));
  const working = peers.filter((peer) => agreeing.get(peer) !== undefined);

  const medians = takeTurns(benchmark, [ours, ...references, ...working]);
  return {
    benchmark,
    ours: medians.get(ours) ?? Number.NaN,
    rival: medians.get(rival) ?? Number.NaN,
    system: system && medians.get(system),
    peers: peers.map((peer) => ({ name: peer.name, seconds: medians.get(peer), differs: !agreeing.get(peer) })),
  };
}

/** A command runs even if its output may differ, since this is also what fills the page cache. */
function checkerFor({ directory, agreement = 'exact' }: Benchmark, ours: Contender): (other: Contender) => boolean {
  const digestOf = ({ command, tools }: Contender): string =>
    run([...TIMEOUT, ...inShell(`${command} | ${DIGESTS[agreement]}`)], { tools, directory });
  const expected = digestOf(ours);
  if (expected.endsWith(' 0')) throw new Error(`nothing is printed, so nothing is compared: ${ours.command}`);
  return (other) => digestOf(other) === expected || agreement === 'none';
}

function unlessItFails<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    console.error(`bench: ${messageOf(error)}`);
    return undefined;
  }
}

/** One run each in a round, so that a busy spell on the machine falls on all. */
function takeTurns(
  { directory, peers = [], seconds = DEFAULT_SECONDS }: Benchmark,
  contenders: readonly Contender[],
): Map<Contender, number> {
  const times = new Map<Contender, number[]>(contenders.map((contender) => [contender, []]));
  const deadline = performance.now() + seconds * SCALE * 1000;
  for (let round = 0; round < MIN_ROUNDS || performance.now() < deadline; round++) {
    for (const [contender, runs] of times) {
      const sitsOut = peers.includes(contender) && (runs[0] ?? 0) > SLOW_PEER_SECONDS;
      if (!sitsOut) runs.push(time(contender, directory));
    }
  }
  return new Map([...times].map(([contender, runs]) => [contender, median(runs)]));
}

function time({ command, tools }: Contender, directory: string | undefined): number {
  // A pipeline brings its own shell, since hyperfine subtracts the start of one that it provides.
  const timed = command.includes(' | ') ? inShell(command).map(quote).join(' ') : command;
  // Output goes to a pipe, since some tools do less work for /dev/null.
  const options = ['--shell=none', '--output=pipe', '--style=none', '--runs=1', `--export-json=${REPORT}`];
  run([...TIMEOUT, 'hyperfine', ...options, timed], { tools, directory });
  return JSON.parse(readFileSync(REPORT, 'utf8')).results[0].times[0];
}

function median(values: readonly number[]): number {
  const middle = values.toSorted((a, b) => a - b).slice((values.length - 1) >> 1, (values.length >> 1) + 1);
  return middle.reduce((sum, value) => sum + value) / middle.length;
}

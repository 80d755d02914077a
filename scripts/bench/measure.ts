import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { ROOT } from '../../workspaces.ts';
import { type Benchmark, EMPTY_NODE, type MemoryCheck } from './benchmarks.ts';
import { INPUT_DIRECTORY, prepareInputs } from './inputs.ts';

/** The commands take turns, so that a busy spell on the machine falls on both. */
const [ROUNDS, ROUNDS_WHEN_SLOW, SLOW_SECONDS] = [7, 3, 2];
const [ROUNDS_WHEN_QUICK, QUICK_SECONDS] = [100, 0.12];
const SECONDS_IN_A_TURN = 0.4;
const PEER_TIMEOUT_SECONDS = 15;

/** NODE_EXTRA_CA_CERTS, among others, would add to Node's start. */
const env = { PATH: [join(ROOT, 'node_modules', '.bin'), process.env.PATH].join(delimiter), LANG: 'C.UTF-8' };
const run = execa({ cwd: INPUT_DIRECTORY, env, extendEnv: false });

export interface Result {
  readonly benchmark: Benchmark;
  /** Medians, in seconds. */
  readonly ours: number;
  readonly baseline: number;
  /** Undefined for a peer that failed or ran out of time. */
  readonly peers: ReadonlyArray<readonly [name: string, seconds: number | undefined]>;
  /** How many times as fast as the baseline ours is. */
  readonly speed: number;
}

export async function firstLineOf(command: string): Promise<string | undefined> {
  const { stdout, failed } = await run({ reject: false })`sh -c ${command}`;
  return failed ? undefined : (stdout.split('\n').find((line) => /\d/.test(line)) ?? '');
}

export async function runBenchmark(benchmark: Benchmark): Promise<Result> {
  const commands = [benchmark.ours, benchmark.baseline[1], ...(benchmark.lessStartUp ? [EMPTY_NODE] : [])];
  commands.forEach(prepareInputs);
  await checkAgreement(benchmark);

  const [ours = 0, baseline = 0, startUp = 0] = (await takeTurns(commands)).map(median);

  const peers: Array<[string, number | undefined]> = [];
  for (const [name, command] of Object.entries(benchmark.peers ?? {})) {
    if ((await firstLineOf(`command -v ${command.split(' ')[0]}`)) === undefined) continue;
    peers.push([name, await timePeer(command).catch(() => undefined)]);
  }
  return { benchmark, ours, baseline, peers, speed: baseline / (ours - startUp) };
}

/** In mebibytes, by GNU time. */
export async function peakMemory({ feed, ours }: MemoryCheck): Promise<number> {
  prepareInputs(`${feed} ${ours}`);
  const { stderr } = await run`sh -c ${`${feed ? `${feed} | ` : ''}env time -f %M ${ours} >/dev/null`}`;
  return Number(stderr) / 1024;
}

async function checkAgreement({ ours, baseline, agreement }: Benchmark): Promise<void> {
  if (agreement === 'none') return;
  const digest = (command: string): Promise<string | undefined> =>
    firstLineOf(`${command} ${agreement ? '| sort' : ''} | cksum`);
  if ((await digest(ours)) !== (await digest(baseline[1])))
    throw new Error(`the answers differ: ${ours}, and ${baseline[1]}`);
}

async function takeTurns(commands: readonly string[]): Promise<number[][]> {
  const warmUps: number[] = [];
  for (const command of commands) warmUps.push(median(await time([command], 1)));
  const slowest = Math.max(...warmUps);
  if (slowest < QUICK_SECONDS) {
    // A few milliseconds are lost in the machine's drift unless the turns are single runs.
    const times = await time(Array.from({ length: ROUNDS_WHEN_QUICK }, () => commands).flat(), 1);
    return commands.map((_, which) => times.filter((_, index) => index % commands.length === which));
  }
  const times = commands.map((): number[] => []);
  for (let round = slowest > SLOW_SECONDS ? ROUNDS_WHEN_SLOW : ROUNDS; round > 0; round--) {
    for (const [index, command] of commands.entries()) {
      times[index]?.push(...(await time([command], Math.ceil(SECONDS_IN_A_TURN / (warmUps[index] ?? 1)))));
    }
  }
  return times;
}

async function timePeer(command: string): Promise<number> {
  // The peer itself is stopped. Stopping hyperfine would leave it running beside every later benchmark.
  const limited = `timeout ${PEER_TIMEOUT_SECONDS} ${command}`;
  const first = median(await time([limited], 1));
  return first > SLOW_SECONDS ? first : median([first, ...(await time([command], 2))]);
}

/** Output goes to a pipe, since some tools do less work for /dev/null. */
async function time(commands: readonly string[], runs: number): Promise<number[]> {
  const report = join(INPUT_DIRECTORY, 'hyperfine.json');
  const shell = /[|;]|\/\*/.test(commands.join(' ').replace(/'.*?'|".*?"/g, '')) ? 'sh' : 'none';
  await run`hyperfine --shell ${shell} --output pipe --runs ${runs} --export-json ${report} ${commands}`;
  return JSON.parse(readFileSync(report, 'utf8')).results.flatMap(({ times }: { times: number[] }) => times);
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

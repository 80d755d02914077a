import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { firstLineOf, type Result } from './measure.ts';

const VERSION_COMMANDS = {
  'GNU coreutils': 'wc --version',
  'GNU findutils': 'find --version',
  'GNU grep': 'grep --version',
  uutils: 'coreutils wc --version',
  exa: 'exa --version',
  lsd: 'lsd --version',
  fd: 'fdfind --version',
  ripgrep: 'rg --version',
  shx: 'shx --version',
  hyperfine: 'hyperfine --version',
};

export const TABLE_HEADING =
  '| Work | Ours | Against | Speed | Goal | Beside it |\n| --- | ---: | --- | ---: | ---: | --- |';

export function formatSpeed(speed: number): string {
  return `${speed.toFixed(speed < 10 ? 2 : 1)}x`;
}

export function benchmarkRow({ benchmark, ours, baseline, peers, speed }: Result): string {
  const goal =
    benchmark.goal === undefined
      ? ''
      : `${Number(benchmark.goal.toFixed(2))}x${speed < benchmark.goal ? ', **missed**' : ''}`;
  const beside = peers
    .map(([name, seconds]) => `${name} ${seconds === undefined ? 'failed' : formatTime(seconds)}`)
    .join(', ');
  const cells = [
    benchmark.work.replaceAll('|', '\\|'),
    formatTime(ours),
    `${benchmark.baseline[0]} ${formatTime(baseline)}`,
    formatSpeed(speed),
    goal,
    beside,
  ];
  return `| ${cells.join(' | ')} |`;
}

/** Reads rows back from the page, which may hold sections from several runs. */
export function resultsAgainstGnu(page: string): Array<{ work: string; speed: number }> {
  const seconds = (time = ''): number => Number.parseFloat(time) / (time.endsWith('ms') ? 1000 : 1);
  return [...page.matchAll(/^\| (.+) \| ([\d.]+ m?s) \| GNU ([\d.]+ m?s) \|/gm)].map(([, work = '', ours, gnu]) => ({
    work: work.replace(/[`\\]/g, ''),
    speed: seconds(gnu) / seconds(ours),
  }));
}

export async function describeMachine(): Promise<string> {
  const versions: string[] = [];
  for (const [name, command] of Object.entries(VERSION_COMMANDS)) {
    const version = /\d+(\.\d+)+/.exec((await firstLineOf(command)) ?? '')?.[0];
    if (version) versions.push(`${name} ${version}`);
  }
  const hardware = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${hardware}; ${type()} on ${process.arch}; Node ${process.versions.node}.\n\nPeers: ${versions.join(', ')}.`;
}

function formatTime(seconds: number): string {
  return seconds < 1 ? `${(seconds * 1000).toFixed(seconds < 0.1 ? 1 : 0)} ms` : `${seconds.toFixed(2)} s`;
}

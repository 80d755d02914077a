/** Formats benchmark results as rows of Markdown tables. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Benchmark } from './benchmarks.ts';
import { INPUT_DIRECTORY } from './directory.ts';
import { MIB } from './generate.ts';
import type { PeerResult, Result } from './measure.ts';
import type { MemoryResult } from './memory.ts';

const GNU_HEADING = `| Work | Ours | Newest GNU | Ratio | System's GNU | Ratio | At most | Beside it |
| --- | ---: | ---: | ---: | ---: | ---: | ---: | --- |`;
const OTHER_HEADING = `| Work | Ours | Against | Ratio | Limit | Beside it |
| --- | ---: | --- | ---: | ---: | --- |`;

export const MEMORY_HEADING: string = `| Work | A tenth | Whole | Slow reader | Size of the output |
| --- | ---: | ---: | ---: | ---: |`;

const [MISSED, FAILED] = ['**missed**', '**failed**'];

export function headingOf(benchmarks: readonly Benchmark[]): string {
  return benchmarks[0]?.system ? GNU_HEADING : OTHER_HEADING;
}

export function benchmarkRow(result: Result): string {
  const { benchmark, ours, rival, system, peers } = result;
  const speed = megabytesPerSecond(result);
  const against =
    system === undefined
      ? [`${benchmark.rival.name} ${formatTime(rival)}`, formatRatio(ours / rival)]
      : [formatTime(rival), `**${formatRatio(ours / rival)}**`, formatTime(system), formatRatio(ours / system)];
  const time = `${formatTime(ours)}${speed ? `, ${Math.floor(speed)} MB/s` : ''}`;
  const beside = peers.map((peer) => formatPeer(peer, ours)).join(', ');
  return row([benchmark.work, time, ...against, limitCell(result), beside]);
}

export function memoryRow(work: string, { tenth, whole, slowReader, output }: MemoryResult): string {
  const format = (bytes: number | undefined): string => (bytes === undefined ? '' : `${Math.round(bytes / MIB)} MiB`);
  return row([work, ...[tenth, whole, slowReader, output].map(format)]);
}

export function failedRow(work: string): string {
  return row([work, FAILED]);
}

export function isMissedOrFailed(line: string): boolean {
  return line.includes(MISSED) || line.includes(FAILED);
}

export function formatRatio(ratio: number): string {
  return ratio.toFixed(ratio < 0.1 ? 3 : 2);
}

function formatPeer({ name, seconds, differs }: PeerResult, ours: number): string {
  if (seconds === undefined) return `${name} failed`;
  return `${name} ${formatTime(seconds)} (${formatRatio(ours / seconds)}${differs ? '; other output' : ''})`;
}

function limitCell(result: Result): string {
  const { limit, throughput } = result.benchmark;
  const verdict = (isMet: boolean): string => (isMet ? 'met' : MISSED);
  if (throughput) {
    return `at least ${throughput.least} MB/s, ${verdict((megabytesPerSecond(result) ?? 0) >= throughput.least)}`;
  }
  return limit === undefined ? '' : `${limit}, ${verdict(result.ours / (result.system ?? result.rival) <= limit)}`;
}

function megabytesPerSecond({ benchmark: { throughput }, ours }: Result): number | undefined {
  return throughput && statSync(join(INPUT_DIRECTORY, throughput.input)).size / 1e6 / ours;
}

function row(cells: readonly string[]): string {
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

function formatTime(seconds: number): string {
  return seconds < 1 ? `${(seconds * 1000).toFixed(seconds < 0.1 ? 1 : 0)} ms` : `${seconds.toFixed(2)} s`;
}

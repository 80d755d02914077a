/** Generates the "Speed" section of the README from the benchmark results. */
import { formatRatio } from './report.ts';
import type { Ratios } from './tables.ts';

/**
 * Returns the README's speed summary as Markdown: a table of the `targets` results, then how many of `all` results are
 * slower than GNU's tool, then the hardware and tool versions from `machine`.
 */
export function summarize(machine: string, targets: readonly Ratios[], all: readonly Ratios[]): string {
  return [
    "Our time over the other tool's, so lower is better and over 1 is a loss. Whole processes are timed, Node's start",
    'included ([method and all figures](docs/benchmarks.md)). The tree is 30 copies of `node_modules`, and the text is 1 GiB.',
    '',
    "| Work | Newest GNU | System's GNU | Peer |",
    '| --- | ---: | ---: | --- |',
    ...targets.map(
      ({ work, newest, system, peers }) => `| ${work} | ${formatRatio(newest)} | ${formatRatio(system)} | ${peers} |`,
    ),
    '',
    describeLosses(all),
    '',
    ...machine.split('\n').filter((line) => /^- (Machine|Newest GNU|System's GNU|Peers):/.test(line)),
  ].join('\n');
}

function describeLosses(all: readonly Ratios[]): string {
  const losses = all.filter(({ newest }) => newest > 1).toSorted((a, b) => b.newest - a.newest);
  const count = `Of all ${all.length} comparisons with the newest GNU, we lose ${losses.length || 'none'}.`;
  const [worst] = losses;
  return worst ? `${count} The worst is ${worst.work}, at ${formatRatio(worst.newest)}.` : count;
}

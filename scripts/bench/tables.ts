/**
 * One row of results, parsed from docs/benchmarks.md. The chart and the README are built from these rows, so they match
 * that page even when only some sections were run again.
 */
export interface Ratios {
  /** The benchmark's label, as Markdown. */
  readonly work: string;
  /** Our time divided by the time of the newest GNU release. */
  readonly newest: number;
  /** Our time divided by the time of the system's GNU tool. */
  readonly system: number;
  /** The name of each non-GNU tool and our time relative to it, such as `uutils 0.83`. */
  readonly peers: string;
}

/**
 * Parses the Markdown table rows that compare our tool with the newest GNU release. Such a row is recognised by its
 * ratio, which is the only number printed in bold.
 */
export function readRatios(markdown: string): Ratios[] {
  return markdown.split('\n').flatMap((line) => {
    const [, work = '', , , bold = '', , system, , beside = ''] = line.split(/(?<!\\)\|/).map((cell) => cell.trim());
    const newest = /^\*\*([\d.]+)\*\*$/.exec(bold)?.[1];
    const peers = beside.replace(/[\d.]+ m?s \((.*?)\)/g, '$1');
    return newest ? [{ work, newest: Number(newest), system: Number(system), peers }] : [];
  });
}

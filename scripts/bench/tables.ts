/** Reads ratios back from the page, so that the chart and the README agree with it after a run of any sections. */
export interface Ratios {
  /** As Markdown. */
  readonly work: string;
  readonly newest: number;
  readonly system: number;
  /** Each one's name and our ratio to it. */
  readonly peers: string;
}

/** The rows that have a ratio to the newest GNU, which is the only figure in bold. */
export function readRatios(markdown: string): Ratios[] {
  return markdown.split('\n').flatMap((line) => {
    const [, work = '', , , bold = '', , system, , beside = ''] = line.split(/(?<!\\)\|/).map((cell) => cell.trim());
    const newest = /^\*\*([\d.]+)\*\*$/.exec(bold)?.[1];
    const peers = beside.replace(/[\d.]+ m?s \((.*?)\)/g, '$1');
    return newest ? [{ work, newest: Number(newest), system: Number(system), peers }] : [];
  });
}

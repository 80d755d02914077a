import { formatRatio } from './report.ts';
import type { Ratios } from './tables.ts';

// Layout in pixels. Bars start at x = PARITY, where both tools are equally fast. A bar grows by PER_DOUBLING each time
// the speed difference doubles.
const [WIDTH, ROW, TOP, PARITY, PER_DOUBLING] = [820, 22, 48, 580, 44];

/**
 * Returns an SVG bar chart of our time relative to the newest GNU tools, on a logarithmic scale. A bar extends left of
 * the vertical line if our tool is faster, and right if it is slower.
 */
export function drawChart(results: readonly Ratios[]): string {
  const height = TOP + results.length * ROW + 12;
  const bars = results.flatMap(({ work, newest: ratio }, row) => {
    const [y, length] = [TOP + row * ROW, Math.round(Math.log2(ratio) * PER_DOUBLING)];
    return [
      `<text x="12" y="${y + 12}">${work.replace(/[`\\]/g, '')}</text>`,
      `<rect x="${PARITY + Math.min(0, length)}" y="${y}" width="${Math.abs(length)}" height="15" fill="${ratio > 1 ? '#c8662b' : '#2b6cb0'}"/>`,
      `<text x="${PARITY + Math.max(0, length) + 6}" y="${y + 12}">${formatRatio(ratio)}</text>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="13" fill="#222">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    `<text x="12" y="26" font-size="15" font-weight="bold">Our time over the newest GNU's, Node's start included (lower is better; logarithmic scale)</text>`,
    ...bars,
    `<line x1="${PARITY}" x2="${PARITY}" y1="${TOP - 6}" y2="${height - 10}" stroke="#222"/>`,
    '</svg>\n',
  ].join('\n');
}

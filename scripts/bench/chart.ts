import { formatSpeed, resultsAgainstGnu } from './report.ts';

const [WIDTH, ROW, TOP, PARITY, PER_DOUBLING] = [760, 22, 48, 440, 44];

/** Bars on a logarithmic scale: to the right of the line for faster than GNU, to the left for slower. */
export function drawChart(page: string): string {
  const results = resultsAgainstGnu(page);
  const height = TOP + results.length * ROW + 12;
  const bars = results.flatMap(({ work, speed }, row) => {
    const [y, length] = [TOP + row * ROW, Math.round(Math.log2(speed) * PER_DOUBLING)];
    return [
      `<text x="12" y="${y + 12}">${work}</text>`,
      `<rect x="${PARITY + Math.min(0, length)}" y="${y}" width="${Math.abs(length)}" height="15" fill="${speed < 1 ? '#c8662b' : '#2b6cb0'}"/>`,
      `<text x="${PARITY + Math.max(0, length) + 6}" y="${y + 12}">${formatSpeed(speed)}</text>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="13" fill="#222">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    `<text x="12" y="26" font-size="15" font-weight="bold">Times as fast as GNU, Node's start included (logarithmic scale)</text>`,
    ...bars,
    `<line x1="${PARITY}" x2="${PARITY}" y1="${TOP - 6}" y2="${height - 10}" stroke="#222"/>`,
    '</svg>\n',
  ].join('\n');
}

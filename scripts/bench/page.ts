/** Writes figures into the page of benchmarks, and makes the chart and the README follow it. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { ROOT } from '../../workspaces.ts';
import { drawChart } from './chart.ts';
import { summarize } from './summary.ts';
import { readRatios } from './tables.ts';

const PAGE = join(ROOT, 'docs', 'benchmarks.md');
const CHART = join(ROOT, 'docs', 'benchmarks.svg');
const README = join(ROOT, 'README.md');

export function publish(section: string, table: string, machine: string): void {
  rewrite(PAGE, '## Figures', machine);
  const page = rewrite(PAGE, `### ${section}`, table);
  const all = readRatios(page);
  const floors = readRatios(bodyUnder('### floors').exec(page)?.[0] ?? '');
  writeFileSync(CHART, drawChart(all));
  rewrite(README, '## Speed', summarize(machine, floors, all));
  execaSync('biome', ['format', '--write', README], { cwd: ROOT, preferLocal: true });
}

function rewrite(path: string, heading: string, text: string): string {
  const [before, body] = [readFileSync(path, 'utf8'), bodyUnder(heading)];
  if (!body.test(before)) throw new Error(`${path} has no "${heading}"`);
  const after = `${before.replace(body, () => `\n${text}\n\n`).trimEnd()}\n`;
  writeFileSync(path, after);
  return after;
}

/** Matches all that lies between a heading and the next, or the end. */
function bodyUnder(heading: string): RegExp {
  return new RegExp(`(?<=\\n${heading}\\n)[^]*?(?=(?<=\\n)#|$)`);
}

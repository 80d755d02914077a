/** Writes benchmark results into docs/benchmarks.md, and regenerates the chart and the README's summary from it. */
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
  const targets = readRatios(bodyUnder('### targets').exec(page)?.[0] ?? '');
  writeFileSync(CHART, drawChart(all));
  rewrite(README, '## Speed', summarize(machine, targets, all));
  execaSync('biome', ['format', '--write', README], { cwd: ROOT, preferLocal: true });
}

/** Replaces the text under `heading` in the Markdown file at `path`, and returns the file's new content. */
function rewrite(path: string, heading: string, text: string): string {
  const [before, body] = [readFileSync(path, 'utf8'), bodyUnder(heading)];
  if (!body.test(before)) throw new Error(`${path} has no "${heading}"`);
  const after = `${before.replace(body, () => `\n${text}\n\n`).trimEnd()}\n`;
  writeFileSync(path, after);
  return after;
}

/** Returns a regular expression that matches the text from after `heading` to the next heading or the end of file. */
function bodyUnder(heading: string): RegExp {
  return new RegExp(`(?<=\\n${heading}\\n)[^]*?(?=(?<=\\n)#|$)`);
}

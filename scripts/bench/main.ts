/** `npm run bench -- [SECTION]...`. Rewrites the figures of those sections in `docs/`, and the chart. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../workspaces.ts';
import { BENCHMARKS, EMPTY_NODE, MEMORY_CHECKS } from './benchmarks.ts';
import { drawChart } from './chart.ts';
import { prepareInputs } from './inputs.ts';
import { firstLineOf, peakMemory, runBenchmark } from './measure.ts';
import { benchmarkRow, describeMachine, TABLE_HEADING } from './report.ts';

const sections = [...Object.keys(BENCHMARKS), 'memory'];
const asked = process.argv.length > 2 ? process.argv.slice(2) : sections;
if (!asked.every((section) => sections.includes(section))) throw new Error(`the sections are ${sections.join(', ')}`);
prepareInputs(EMPTY_NODE);
if (!(await firstLineOf('hyperfine --version'))) throw new Error('hyperfine is not installed');

async function* rowsOf(section: string): AsyncGenerator<string> {
  const benchmarks = BENCHMARKS[section];
  yield benchmarks ? TABLE_HEADING : '| Work | Peak |\n| --- | ---: |';
  for (const benchmark of benchmarks ?? []) yield benchmarkRow(await runBenchmark(benchmark));
  for (const check of benchmarks ? [] : MEMORY_CHECKS)
    yield `| ${check.work} | ${Math.round(await peakMemory(check))} MiB |`;
}

const path = join(ROOT, 'docs', 'benchmarks.md');
let page = readFileSync(path, 'utf8');
function rewrite(heading: string, text: string): void {
  page = page.replace(new RegExp(`(?<=^${heading}\\n\\n)[^#]*?(?=\\n\\n#)`, 'm'), () => text);
}

rewrite('## Figures', await describeMachine());
for (const section of asked) {
  if (section === 'memory' && !(await firstLineOf('env time --version'))) continue;
  const rows: string[] = [];
  console.log(`\n${section}\n`);
  for await (const row of rowsOf(section)) {
    console.log(row);
    rows.push(row);
  }
  rewrite(`### ${section}`, rows.join('\n'));
}
writeFileSync(path, page);
writeFileSync(join(ROOT, 'docs', 'benchmarks.svg'), drawChart(page));

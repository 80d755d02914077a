/** `npm run bench -- [SECTION]...`. A run of every section also rewrites the figures and the chart in `docs/`. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspaces.ts';
import { drawChart } from './chart.ts';
import { prepareInputs } from './inputs.ts';
import { firstLineOf, peakMemory, type Result, runRace } from './measure.ts';
import { EMPTY_NODE, MEMORY_CHECKS, RACES } from './races.ts';
import { describeMachine, RACE_HEADING, raceRow } from './report.ts';

const sections = [...Object.keys(RACES), 'memory'];
const asked = process.argv.length > 2 ? process.argv.slice(2) : sections;
if (!asked.every((section) => sections.includes(section))) throw new Error(`the sections are ${sections.join(', ')}`);
prepareInputs(EMPTY_NODE);
if (!(await firstLineOf('hyperfine --version'))) throw new Error('hyperfine is not installed');

const lines: string[] = [];
const results: Result[] = [];
function say(line: string): void {
  console.log(line);
  lines.push(line);
}

say(await describeMachine());
for (const [section, races] of Object.entries(RACES).filter(([section]) => asked.includes(section))) {
  say(`\n### ${section}\n\n${RACE_HEADING}`);
  for (const race of races) {
    const result = await runRace(race);
    results.push(result);
    say(raceRow(result));
  }
}
if (asked.includes('memory') && (await firstLineOf('env time --version'))) {
  say('\n### memory\n\n| Work | Peak |\n| --- | ---: |');
  for (const check of MEMORY_CHECKS) say(`| ${check.work} | ${Math.round(await peakMemory(check))} MiB |`);
}

if (asked === sections) {
  const page = join(ROOT, 'docs', 'benchmarks.md');
  const figures = /(<!-- figures -->\n).*(<!-- end of figures -->)/s;
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(figures, (_, start, end) => `${start}${lines.join('\n')}\n${end}`),
  );
  writeFileSync(join(ROOT, 'docs', 'benchmarks.svg'), drawChart(results.filter(({ race }) => race.rival[0] === 'GNU')));
}

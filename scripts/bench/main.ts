/** Runs the benchmarks: `npm run bench -- [--rows=TEXT]... [SECTION]...`. See `docs/benchmarks.md` for the method. */
import { parseArgs } from 'node:util';
import { BENCHMARKS } from './benchmarks.ts';
import { messageOf } from './errors.ts';
import { checkMachine, describeMachine } from './machine.ts';
import { runBenchmark } from './measure.ts';
import { MEMORY_CHECKS, runMemoryCheck } from './memory.ts';
import { publish } from './page.ts';
import { benchmarkRow, failedRow, headingOf, isMissedOrFailed, MEMORY_HEADING, memoryRow } from './report.ts';
import { prepareRivals } from './rivals.ts';
import { checkScale, SCALE } from './scale.ts';

interface Row {
  readonly work: string;
  /** Runs the benchmark and returns its result as a Markdown table row. */
  readonly measure: () => string;
}

interface Section {
  readonly name: string;
  readonly heading: string;
  readonly rows: readonly Row[];
}

const SECTIONS: readonly Section[] = [
  ...Object.entries(BENCHMARKS).map(([name, benchmarks]) => ({
    name,
    heading: headingOf(benchmarks),
    rows: benchmarks.map((row) => ({ work: row.work, measure: () => benchmarkRow(runBenchmark(row)) })),
  })),
  {
    name: 'memory',
    heading: MEMORY_HEADING,
    rows: MEMORY_CHECKS.map((row) => ({ work: row.work, measure: () => memoryRow(row.work, runMemoryCheck(row)) })),
  },
];

/**
 * Returns the benchmarks chosen on the command line. `names` are the sections to run, or empty for all. `texts` are the
 * `--rows` values: a benchmark is kept if its label contains one of them.
 */
function select(names: readonly string[], texts: readonly string[]): Section[] {
  const known = SECTIONS.map(({ name }) => name);
  if (!names.every((name) => known.includes(name))) throw new Error(`the sections are ${known.join(', ')}`);
  const isPicked = (work: string): boolean => texts.some((text) => work.replaceAll('`', '').includes(text));
  const sections = SECTIONS.filter(({ name }) => names.length === 0 || names.includes(name))
    .map((section) => ({ ...section, rows: section.rows.filter(({ work }) => isPicked(work)) }))
    .filter(({ rows }) => rows.length > 0);
  if (sections.length === 0) throw new Error(`no row's name holds ${texts.join(' or ')}`);
  return sections;
}

/**
 * Runs one benchmark and returns its table row. An error is reported and gives a "failed" row, so that one failure does
 * not abort a long run.
 */
function measureRow({ work, measure }: Row): string {
  try {
    return measure();
  } catch (error) {
    fail(`${work}: ${messageOf(error)}`);
    return failedRow(work);
  }
}

function fail(message: string): void {
  console.error(`bench: ${message}`);
  process.exitCode = 1;
}

function measureSection({ name, heading, rows }: Section): string {
  const start = performance.now();
  const lines = [heading];
  console.log(`\n${name}\n\n${heading}`);
  for (const row of rows) {
    lines.push(measureRow(row));
    console.log(lines.at(-1));
  }
  console.log(`\n${name} took ${Math.round((performance.now() - start) / 1000)} s`);
  return lines.join('\n');
}

function main(): void {
  const { values, positionals } = parseArgs({
    options: { rows: { type: 'string', multiple: true } },
    allowPositionals: true,
  });
  const sections = select(positionals, values.rows ?? ['']);
  checkScale();
  prepareRivals();
  checkMachine();
  const machine = describeMachine();
  console.log(machine);
  if (SCALE < 1) console.log(`- Scale: ${SCALE} of the sizes that the rows name.`);
  const misses: string[] = [];
  for (const section of sections) {
    const table = measureSection(section);
    misses.push(...table.split('\n').filter(isMissedOrFailed));
    // Write the results after each section, so that an interrupted run keeps the sections that it has finished.
    if (SCALE === 1 && !values.rows) publish(section.name, table, machine);
  }
  console.log([`\nrows missed or failed: ${misses.length}`, ...misses].join('\n'));
}

try {
  main();
} catch (error) {
  fail(messageOf(error));
}

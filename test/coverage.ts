/**
 * `npm run coverage` reports the percentage of source lines that the tests execute, either inside vitest or in a built
 * bin that a test spawns.
 *
 * Only lines on which a statement starts are counted, and vitest supplies that list. V8's coverage of each bin is
 * mapped back to those lines through the bin's source map.
 */
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { dirname, join, relative, resolve } from 'node:path';
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import { execa } from 'execa';
import { directoryOf, ROOT, TOOLS } from '../workspaces.ts';
import { setup as buildFirst } from './harness/build-first.ts';
import { withFixture } from './harness/fixture.ts';

const MIN_PERCENT = 95;

/** The column of the first statement on a source line, and whether that statement was executed. */
interface Line {
  column: number;
  hasRun: boolean;
}

/** The coverage of each source line, keyed by file path and then by line number. */
type Coverage = Map<string, Map<number, Line>>;

interface IstanbulFile {
  readonly statementMap: Record<string, { start: { line: number; column: number } }>;
  readonly s: Record<string, number>;
}

const readJson = <Value>(path: string): Value => JSON.parse(readFileSync(path, 'utf8'));

/**
 * Runs the tests in `cwd`, and adds that package's source lines to `coverage`. Only lines executed inside vitest are
 * marked as run here; `addBundle` marks the lines executed by spawned bins.
 */
async function addTests(coverage: Coverage, cwd: string, scratch: string): Promise<void> {
  const reports = join(scratch, 'vitest');
  const options = ['enabled', 'reporter=json', `reportsDirectory=${reports}`, 'include=src/**/*.ts'];
  const flags = [
    '--config',
    join(ROOT, 'vitest.config.ts'),
    '--reporter=dot',
    ...options.map((each) => `--coverage.${each}`),
  ];
  const env = { PREBUILT: '1', BIN_COVERAGE: join(scratch, 'bins') };
  await execa('vitest', ['run', ...flags], { cwd, env, preferLocal: true, stdio: 'inherit' });

  for (const [path, file] of Object.entries(
    readJson<Record<string, IstanbulFile>>(join(reports, 'coverage-final.json')),
  )) {
    const lines = new Map<number, Line>();
    for (const [id, { start }] of Object.entries(file.statementMap)) {
      const isFirst = start.column < (lines.get(start.line)?.column ?? Number.POSITIVE_INFINITY);
      if (isFirst) lines.set(start.line, { column: start.column, hasRun: Boolean(file.s[id]) });
    }
    coverage.set(path, lines);
  }
}

/**
 * Merges the V8 coverage reports in `directory`. Returns an array for each bundle path, with 1 at every character
 * offset that any run executed.
 */
function readBinRuns(directory: string): Map<string, Uint8Array> {
  const reached = new Map<string, Uint8Array>();
  for (const name of readdirSync(directory)) {
    // Skip truncated reports, which are left by tests that limit the file size with `ulimit -f`.
    const text = readFileSync(join(directory, name), 'utf8');
    const scripts: Profiler.ScriptCoverage[] = text.endsWith('}') ? JSON.parse(text).result : [];
    for (const { url, functions } of scripts) {
      const [, tool, file] = /(\w+)\/dist\/((?:main|worker)\.cjs)$/.exec(url) ?? [];
      if (!tool || !file) continue;
      const path = join(directoryOf(tool), 'dist', file);
      reached.set(path, union(offsetsRun(functions), reached.get(path)));
    }
  }
  return reached;
}

/**
 * Returns an array with 1 at each offset of the script that was executed. V8's coverage ranges nest, so outer ranges
 * are applied first and inner ones overwrite them.
 */
function offsetsRun(functions: readonly Profiler.FunctionCoverage[]): Uint8Array {
  const ranges = functions.flatMap(({ ranges }) => ranges);
  ranges.sort((a, b) => a.startOffset - b.startOffset || b.endOffset - a.endOffset);
  const offsets = new Uint8Array(ranges[0]?.endOffset ?? 0);
  for (const { startOffset, endOffset, count } of ranges) offsets.fill(Math.sign(count), startOffset, endOffset);
  return offsets;
}

function union(a: Uint8Array, b: Uint8Array | undefined): Uint8Array {
  return b ? a.map((bit, offset) => bit | (b[offset] ?? 0)) : a;
}

/**
 * Marks the source lines that ran in the bundle at `path`. `reached` has a 1 at each offset of the bundle that ran, and
 * the source map converts offsets to lines.
 *
 * A line counts as run if the first token of its statement ran. Code that the bundler removed is never marked.
 */
function addBundle(coverage: Coverage, path: string, reached: Uint8Array): void {
  const lineStarts = [0, ...[...readFileSync(path, 'latin1').matchAll(/\n/g)].map(({ index }) => index + 1)];
  const firstTokens = new Map<Line, { column: number; offset: number }>();
  eachMapping(new TraceMap(readFileSync(`${path}.map`, 'utf8')), (mapping) => {
    if (mapping.source === null) return;
    const { source, originalLine, originalColumn: column, generatedLine, generatedColumn } = mapping;
    const line = coverage.get(resolve(dirname(path), source))?.get(originalLine);
    if (!line || column < line.column || column >= (firstTokens.get(line)?.column ?? Number.POSITIVE_INFINITY)) return;
    firstTokens.set(line, { column, offset: (lineStarts[generatedLine - 1] ?? 0) + generatedColumn });
  });
  for (const [line, { offset }] of firstTokens) line.hasRun ||= reached[offset] === 1;
}

function report(coverage: Coverage): number {
  let [total, missed] = [0, 0];
  for (const [path, lines] of coverage) {
    const numbers = [...lines].flatMap(([number, { hasRun }]) => (hasRun ? [] : number));
    if (numbers.length > 0) console.log(`${relative(ROOT, path)}: ${numbers.sort((a, b) => a - b).join(' ')}`);
    total += lines.size;
    missed += numbers.length;
  }
  const percent = (100 * (total - missed)) / total;
  console.log(`\n${percent.toFixed(1)}% of ${total} lines have run; the other ${missed} are listed above`);
  return percent;
}

await buildFirst();
await withFixture({ 'bins/': null }, async (scratch) => {
  const coverage: Coverage = new Map();
  // Some tests run a bin as the user `nobody`, who must be able to write coverage reports to this directory.
  chmodSync(join(scratch, 'bins'), 0o777);
  for (const cwd of [...['core', ...TOOLS].map(directoryOf), ROOT]) await addTests(coverage, cwd, scratch);
  for (const [path, reached] of readBinRuns(join(scratch, 'bins'))) addBundle(coverage, path, reached);
  if (!(report(coverage) >= MIN_PERCENT)) process.exitCode = 1;
});

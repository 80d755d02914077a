/** The format of `test/golden/*.yaml`, shared by the test harness and the recorder. */
import { lstatSync, readdirSync, readFileSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { type Document, parseDocument } from 'yaml';
import { directoryOf } from '../../workspaces.ts';
import { type FakeFields, fakingStats, preloading } from './faults.ts';
import { type FileSpec, type Fixture, withFixture } from './fixture.ts';
import { type Invocation, IS_LINUX, IS_UNIX, type Outcome, runBin } from './invoke.ts';
import { splitArguments } from './notation.ts';

const AVAILABLE = {
  unix: IS_UNIX,
  linux: IS_LINUX,
  windows: !IS_UNIX,
  /** Windows has them for administrators and in Developer Mode. Wine only pretends to make them. */
  links: IS_UNIX || (await holds({ link: '.' }, (stats) => stats.isSymbolicLink())),
  junctions: !IS_UNIX && (await holds({ junction: '.' }, (stats) => stats.isSymbolicLink())),
  /** Wine resets a file's access time whenever it looks at the file. */
  'access-times': IS_UNIX || (await holds({ text: 'x' }, ({ atimeMs, mtimeMs }) => atimeMs === mtimeMs)),
};

/** Windows has one permission, to write, and Node shows it as everyone's. */
const MODES_ON_WINDOWS = { '-rw-r--r--': '-rw-rw-rw-', '0644': '0666', '33188': '33206' };

export interface GoldenCase {
  readonly name: string;
  readonly args?: string;
  readonly stdin?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** Added to the file's fixture. */
  readonly fixture?: Fixture;
  /** What `stat` is to report in the place of the truth. A reference tool cannot be told that. */
  readonly stats?: Readonly<Record<string, FakeFields>>;
  /** Elsewhere the case is skipped. */
  readonly needs?: keyof typeof AVAILABLE;
  readonly unprivileged?: boolean;
  /** `{{root}}` is the fixture's directory, here and in `args`, and `{{...}}` any text within a line. */
  readonly stdout?: string;
  readonly stderr?: string;
  readonly status?: number;
  /** Everything that the fixture's directory holds afterwards, in byte order. */
  readonly remaining?: readonly string[];
}

export interface GoldenFile {
  readonly path: string;
  readonly document: Document;
  /** The tool that stdout and status are recorded from. Without one they are written from the manual. */
  readonly reference: string | undefined;
  /** What our tool needs before each case's arguments to act as the reference does. */
  readonly ourArgs: readonly string[];
  readonly cases: readonly GoldenCase[];
}

interface Result extends Outcome {
  readonly remaining: readonly string[] | undefined;
}

export function readGoldenFiles(tool: string): GoldenFile[] {
  const directory = join(directoryOf(tool), 'test', 'golden');
  return readdirSync(directory).map((name) => {
    const path = join(directory, name);
    const document = parseDocument(readFileSync(path, 'utf8'));
    if (document.errors.length > 0) throw new Error(`${path}: ${document.errors[0]?.message}`);
    const { reference, ourArgs = '', fixture, needs, stats, cases } = document.toJS();
    const complete = (each: GoldenCase): GoldenCase => ({
      needs,
      stats,
      ...each,
      fixture: { ...fixture, ...each.fixture },
    });
    return { path, document, reference, ourArgs: splitArguments(ourArgs), cases: cases.map(complete) };
  });
}

export function canRun({ needs }: GoldenCase): boolean {
  return needs === undefined || AVAILABLE[needs];
}

/** Runs a case through our own tool. It has passed if the two results are equal. */
export async function checkCase(
  tool: string,
  { ourArgs }: GoldenFile,
  golden: GoldenCase,
): Promise<Record<'actual' | 'expected', Result>> {
  const { stdout = '', stderr = '', status = 0, remaining } = golden;
  const actual = await runCase(golden, (args, invocation) => runBin(tool, [...ourArgs, ...args], invocation));
  const withModes = IS_UNIX
    ? stdout
    : Object.entries(MODES_ON_WINDOWS).reduce((text, [unix, windows]) => text.replaceAll(unix, windows), stdout);
  return { actual, expected: { stdout: fillBlanks(withModes, actual.stdout), stderr, status, remaining } };
}

/** Runs a case in a fixture of its own. */
export function runCase(
  { args = '', stdin, env, fixture = {}, unprivileged = false, remaining, stats }: GoldenCase,
  run: (args: string[], invocation: Invocation) => Promise<Outcome>,
): Promise<Result> {
  return withFixture(fixture, async (cwd) => {
    const words = splitArguments(String(args)).map((word) => word.replaceAll('{{root}}', cwd));
    const fakes = stats && preloading(cwd, fakingStats(stats));
    const outcome = await run(words, { cwd, stdin, env: { ...env, ...fakes }, unprivileged });
    const stdout = outcome.stdout.replaceAll(cwd, '{{root}}').replaceAll(withSlashes(cwd), '{{root}}');
    return {
      ...outcome,
      stdout: stdout.replace(/{{root}}.*/g, withSlashes),
      remaining: remaining && readdirSync(cwd, { recursive: true, encoding: 'utf8' }).map(withSlashes).sort(),
    };
  });
}

function withSlashes(path: string): string {
  return IS_UNIX ? path : path.replaceAll('\\', '/');
}

/** Whether a file can be made to a spec, and then passes a test. */
function holds(file: FileSpec, test: (stats: Stats) => boolean): Promise<boolean> {
  return withFixture({ file }, async (root) => test(lstatSync(join(root, 'file')))).catch(() => false);
}

/** The expected text, with each line that has a `{{...}}` replaced by the actual one if that fits it. */
function fillBlanks(expected: string, actual: string): string {
  const actualLines = actual.split('\n');
  const fill = (line: string, index: number): string => {
    const parts = line.split('{{...}}').map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    const candidate = actualLines[index] ?? '';
    return parts.length > 1 && new RegExp(`^${parts.join('.+')}$`).test(candidate) ? candidate : line;
  };
  return expected.split('\n').map(fill).join('\n');
}

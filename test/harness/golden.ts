/**
 * Reads and runs golden tests: the cases in each tool's `test/golden/*.yaml`, which give a command line and its
 * expected output. The test suites and `npm run record` both use this module.
 */
import { lstatSync, readdirSync, readFileSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { type Document, parseDocument } from 'yaml';
import { directoryOf } from '../../workspaces.ts';
import { type FakeFields, fakingStats, preloading } from './faults.ts';
import { type FileSpec, type Fixture, withFixture } from './fixture.ts';
import { type Invocation, IS_LINUX, IS_UNIX, type Outcome, runBin } from './invoke.ts';
import { splitArguments } from './notation.ts';

/** Whether this platform has each feature that a case can name in its `needs` field. */
const AVAILABLE = {
  unix: IS_UNIX,
  linux: IS_LINUX,
  windows: !IS_UNIX,
  /**
   * Symbolic links. Windows allows them only for administrators or in Developer Mode. Wine reports success without
   * creating one.
   */
  links: IS_UNIX || (await isSupported({ link: '.' }, (stats) => stats.isSymbolicLink())),
  junctions: !IS_UNIX && (await isSupported({ junction: '.' }, (stats) => stats.isSymbolicLink())),
  /** Whether a file keeps the access time that the fixture sets. Wine resets it whenever the file is looked at. */
  'access-times': IS_UNIX || (await isSupported({ text: 'x' }, ({ atimeMs, mtimeMs }) => atimeMs === mtimeMs)),
};

/**
 * Maps the Unix file mode 644, in each form that the tools print, to the 666 that a test must expect on Windows.
 * Windows has a single write permission, which Node reports for owner, group and others alike.
 */
const MODES_ON_WINDOWS = { '-rw-r--r--': '-rw-rw-rw-', '0644': '0666', '33188': '33206' };

export interface GoldenCase {
  readonly name: string;
  readonly args?: string;
  readonly stdin?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** Extra files for this case, merged into the `fixture` at the top of the YAML file. */
  readonly fixture?: Fixture;
  /**
   * Fake `stat` fields by file name (see `fakingStats`). They are injected through Node, so they have no effect on a
   * reference tool such as GNU ls.
   */
  readonly stats?: Readonly<Record<string, FakeFields>>;
  /** A platform or feature that the case requires. The case is skipped where it is not available. */
  readonly needs?: keyof typeof AVAILABLE;
  readonly unprivileged?: boolean;
  /**
   * The expected standard output. `{{root}}` represents the fixture's directory, here and in `args`. `{{...}}` matches
   * any non-empty text within a line.
   */
  readonly stdout?: string;
  readonly stderr?: string;
  readonly status?: number;
  /** The complete list of paths expected in the fixture's directory after the run, sorted in byte order. */
  readonly remaining?: readonly string[];
}

export interface GoldenFile {
  readonly path: string;
  readonly document: Document;
  /**
   * The program, such as `ls`, that `npm run record` runs to get the expected stdout and exit status. If undefined,
   * nothing is recorded, and the expected values come from the manual.
   */
  readonly reference: string | undefined;
  /** Arguments inserted before each case's own when running our tool, to make it behave like the reference tool. */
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

/** Runs a golden case with our tool, and returns the actual and expected results for the caller to compare. */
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

/**
 * Creates a fresh fixture for a golden case and calls `run` in it. In the returned stdout, the fixture's directory is
 * replaced with `{{root}}`.
 */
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

/** Probes a platform feature: returns whether `file` can be created and its `lstat` result then passes `test`. */
function isSupported(file: FileSpec, test: (stats: Stats) => boolean): Promise<boolean> {
  return withFixture({ file }, async (root) => test(lstatSync(join(root, 'file')))).catch(() => false);
}

/**
 * Resolves the `{{...}}` wildcards in the expected output. Each expected line with a wildcard is replaced by the
 * corresponding actual line if that line matches, so the two texts can be compared for equality.
 */
function fillBlanks(expected: string, actual: string): string {
  const actualLines = actual.split('\n');
  const fill = (line: string, index: number): string => {
    const parts = line.split('{{...}}').map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    const candidate = actualLines[index] ?? '';
    return parts.length > 1 && new RegExp(`^${parts.join('.+')}$`).test(candidate) ? candidate : line;
  };
  return expected.split('\n').map(fill).join('\n');
}

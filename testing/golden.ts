/** The format of `test/golden/*.yaml`, shared by the test harness and the recorder. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Document, parseDocument } from 'yaml';
import { folderOf } from '../scripts/workspaces.ts';
import { type Fixture, withFixture } from './fixture.ts';
import { type Invocation, IS_LINUX, IS_UNIX, type Outcome } from './invoke.ts';
import { splitArguments } from './notation.ts';

export interface GoldenCase {
  readonly name: string;
  readonly args?: string;
  readonly stdin?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** Added to the file's fixture. */
  readonly fixture?: Fixture;
  /** Elsewhere the case is skipped. */
  readonly needs?: 'unix' | 'linux';
  readonly unprivileged?: boolean;
  /** `{{root}}` is the fixture's folder, and `{{...}}` any text within a line. */
  readonly stdout?: string;
  readonly stderr?: string;
  readonly status?: number;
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

export function readGoldenFiles(tool: string): GoldenFile[] {
  const folder = join(folderOf(tool), 'test', 'golden');
  return readdirSync(folder).map((name) => {
    const path = join(folder, name);
    const document = parseDocument(readFileSync(path, 'utf8'));
    if (document.errors.length > 0) throw new Error(`${path}: ${document.errors[0]?.message}`);
    const { reference, ourArgs = '', fixture, needs, cases } = document.toJS();
    const complete = (each: GoldenCase): GoldenCase => ({ needs, ...each, fixture: { ...fixture, ...each.fixture } });
    return { path, document, reference, ourArgs: splitArguments(ourArgs), cases: cases.map(complete) };
  });
}

export function canRun({ needs }: GoldenCase): boolean {
  return needs === undefined || (needs === 'unix' ? IS_UNIX : IS_LINUX);
}

/** Runs a case in a fixture of its own. */
export function runCase(
  { args = '', stdin, env, fixture = {}, unprivileged = false }: GoldenCase,
  run: (args: string[], invocation: Invocation) => Promise<Outcome>,
): Promise<Outcome> {
  return withFixture(fixture, async (cwd) => {
    const outcome = await run(splitArguments(String(args)), { cwd, stdin, env, unprivileged });
    const stdout = outcome.stdout.replaceAll(cwd, '{{root}}');
    return {
      ...outcome,
      stdout: IS_UNIX ? stdout : stdout.replace(/{{root}}.*/g, (path) => path.replaceAll('\\', '/')),
    };
  });
}

/** The expected text, with each line that has a `{{...}}` replaced by the actual one if that fits it. */
export function fillBlanks(expected: string, actual: string): string {
  const actualLines = actual.split('\n');
  const fill = (line: string, index: number): string => {
    const parts = line.split('{{...}}').map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    const candidate = actualLines[index] ?? '';
    return parts.length > 1 && new RegExp(`^${parts.join('.+')}$`).test(candidate) ? candidate : line;
  };
  return expected.split('\n').map(fill).join('\n');
}

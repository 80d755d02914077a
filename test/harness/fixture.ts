import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { bytesOf, hasRawBytes } from './notation.ts';

/** Describes one file or directory of a test fixture. */
export interface FileSpec {
  readonly text?: string;
  /** The size in bytes to extend the file to, with zeros that take no disk space (a sparse file). */
  readonly size?: number;
  /** Text to append after the file has been extended to `size`. */
  readonly ending?: string;
  /** Creates a symbolic link with this target. */
  readonly link?: string;
  /** Creates a Windows junction to this directory. npm links packages with junctions on Windows. */
  readonly junction?: string;
  /** Creates a hard link to this file, which must be listed earlier. The path is relative to the link's directory. */
  readonly hardLink?: string;
  readonly fifo?: true;
  /** The permission bits in octal, such as "4755". */
  readonly mode?: string;
  readonly modified?: string;
  readonly accessed?: string;
}

/**
 * A tree of test files: maps each relative path to its text or its `FileSpec`. A path that ends in a slash is a
 * directory.
 */
export type Fixture = Readonly<Record<string, string | FileSpec | null>>;

type Path = string | Buffer;

const DEFAULT_TIME = '2020-03-04T05:06:07Z';

/** Creates the fixture's files in a temporary directory, calls `action` with that directory, and then removes it. */
export async function withFixture<Result>(
  fixture: Fixture,
  action: (root: string) => Promise<Result>,
): Promise<Result> {
  const root = fs.realpathSync.native(fs.mkdtempSync(join(tmpdir(), 'fixture-')));
  const specs = toSpecs(fixture);
  const locate = (path: string): Path => toPath(join(root, path));
  try {
    fs.chmodSync(root, 0o755);
    // Create symbolic links last. Windows has separate link types for files and directories, and Node chooses between
    // them by looking at the target.
    const linksLast = specs.toSorted(([, a], [, b]) => Number('link' in a) - Number('link' in b));
    for (const [path, spec] of linksLast) create(locate(path), path.endsWith('/'), spec);
    // Set times and modes on children first, because a parent's mode, such as 000, can block access to them.
    for (const [path, spec] of specs.toReversed()) setTimesAndMode(locate(path), path.endsWith('/'), spec);
    return await action(root);
  } finally {
    for (const [path, { mode }] of specs) if (mode && fs.existsSync(locate(path))) fs.chmodSync(locate(path), 0o700);
    // On Windows, a process that has just exited may still lock its directory. The asynchronous `rm` waits and retries
    // in that case, and `rmSync` does not.
    await fs.promises.rm(root, { recursive: true, force: true, maxRetries: 5 });
  }
}

/**
 * Returns a Buffer for a path that contains raw bytes such as «ff», and the string itself otherwise. Buffers are
 * avoided because Node 20 mishandles them on Windows: long paths fail, and a file named `nul` is treated as the null
 * device.
 */
function toPath(path: string): Path {
  return hasRawBytes(path) ? bytesOf(path) : path;
}

/** Returns the fixture's entries with any missing parent directories added, each parent before its children. */
function toSpecs(fixture: Fixture): Array<[string, FileSpec]> {
  const specs = new Map<string, FileSpec>();
  const add = (path: string, spec: FileSpec): void => {
    const parent = `${dirname(path)}/`;
    if (parent !== './' && !specs.has(parent)) add(parent, {});
    specs.set(path, spec);
  };
  for (const [path, spec] of Object.entries(fixture))
    add(path, typeof spec === 'string' ? { text: spec } : (spec ?? {}));
  return [...specs];
}

function create(path: Path, isDirectory: boolean, spec: FileSpec): void {
  const { text = '', size, ending, link, junction, hardLink, fifo } = spec;
  if (isDirectory) fs.mkdirSync(path);
  else if (link !== undefined) fs.symlinkSync(toPath(link), path);
  else if (junction !== undefined) fs.symlinkSync(join(dirname(path.toString()), junction), path, 'junction');
  else if (hardLink !== undefined) fs.linkSync(join(dirname(path.toString()), hardLink), path);
  else if (fifo) execFileSync('mkfifo', [path.toString()]);
  else fs.writeFileSync(path, bytesOf(text));
  if (size !== undefined) fs.truncateSync(path, size);
  if (ending !== undefined) fs.appendFileSync(path, ending);
}

function setTimesAndMode(path: Path, isDirectory: boolean, spec: FileSpec): void {
  const { link, mode = isDirectory ? '755' : '644', modified = DEFAULT_TIME, accessed = modified } = spec;
  fs.lutimesSync(path, new Date(accessed), new Date(modified));
  if ((link ?? spec.junction) === undefined) fs.chmodSync(path, mode);
}

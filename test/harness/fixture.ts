import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { bytesOf, hasRawBytes } from './notation.ts';

export interface FileSpec {
  readonly text?: string;
  /** Extends the file with zeros, without taking up space. */
  readonly size?: number;
  /** Follows the zeros. */
  readonly ending?: string;
  /** Makes it a symbolic link to this. */
  readonly link?: string;
  /** Makes it a junction to this directory, which is how npm links packages on Windows. */
  readonly junction?: string;
  /** Makes it another name of this earlier file, which is given from its own directory. */
  readonly hardLink?: string;
  readonly fifo?: true;
  /** Octal, such as "4755". */
  readonly mode?: string;
  readonly modified?: string;
  readonly accessed?: string;
}

/** Paths, and what each holds. One that ends in a slash is a directory. */
export type Fixture = Readonly<Record<string, string | FileSpec | null>>;

type Path = string | Buffer;

const DEFAULT_TIME = '2020-03-04T05:06:07Z';

/** Builds a fixture in a new directory, hands that over, and removes it afterwards. */
export async function withFixture<Result>(
  fixture: Fixture,
  action: (root: string) => Promise<Result>,
): Promise<Result> {
  const root = fs.realpathSync.native(fs.mkdtempSync(join(tmpdir(), 'fixture-')));
  const specs = toSpecs(fixture);
  const locate = (path: string): Path => toPath(join(root, path));
  try {
    fs.chmodSync(root, 0o755);
    // Links last, since on Windows a link is of one kind for a directory and of another for a file.
    const linksLast = specs.toSorted(([, a], [, b]) => Number('link' in a) - Number('link' in b));
    for (const [path, spec] of linksLast) create(locate(path), path.endsWith('/'), spec);
    // Children first, since touching them changes their directory.
    for (const [path, spec] of specs.toReversed()) stamp(locate(path), path.endsWith('/'), spec);
    return await action(root);
  } finally {
    for (const [path, { mode }] of specs) if (mode && fs.existsSync(locate(path))) fs.chmodSync(locate(path), 0o700);
    // On Windows a process that has just ended may still hold its directory, for which `rmSync` would not wait.
    await fs.promises.rm(root, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Text wherever that will do: on Windows, Node 20 takes a Buffer for `nul` as the device, and for no long path. */
function toPath(path: string): Path {
  return hasRawBytes(path) ? bytesOf(path) : path;
}

/** Every path, each after the directories that it implies. */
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

function stamp(path: Path, isDirectory: boolean, spec: FileSpec): void {
  const { link, mode = isDirectory ? '755' : '644', modified = DEFAULT_TIME, accessed = modified } = spec;
  fs.lutimesSync(path, new Date(accessed), new Date(modified));
  if ((link ?? spec.junction) === undefined) fs.chmodSync(path, mode);
}

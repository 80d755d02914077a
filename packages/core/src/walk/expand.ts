/**
 * Reads one directory of a recursive walk, applying ignore rules and detecting symbolic link loops. The arguments and
 * results are plain data that can be sent between threads, so any thread can read any directory of the tree.
 */
import type { ByteString } from '../bytes/byte-string.ts';
import type { GitIgnore, IgnoreRules } from '../git/ignore.ts';
import { ToolError } from '../io/errors.ts';
import { joinPath } from '../path/parts.ts';
import { fileIdentity, statPath } from '../stat/file-info.ts';
import type { FileType } from '../stat/mode.ts';
import { type ReadMode, readDirectory } from './directory.ts';

/** A directory that has yet to be read. The root of a walk has only a `path`; a subdirectory has all three fields. */
export interface Directory {
  readonly path: ByteString;
  readonly name?: ByteString;
  readonly parent?: VisitedDirectory | undefined;
}

/** A directory that has been read. Its subdirectories get their depth, ignore rules and ancestors from it. */
export interface VisitedDirectory {
  /** The path of the directory where the walk began. */
  readonly root: ByteString;
  /** The directory's path, ready for an entry's name to be appended: `src/lib/` for `src/lib`. */
  readonly prefix: ByteString;
  /** The number of levels between this directory and the root of the walk, which has depth 0. */
  readonly depth: number;
  readonly rules: IgnoreRules | undefined;
  /**
   * The `fileIdentity` (device and inode) of this directory and of each one above it in the walk, for detecting loops.
   * Undefined if symbolic links are not followed, since there can be no loop then.
   */
  readonly ancestors: readonly string[] | undefined;
}

export interface ExpandOptions {
  /** Whether to follow symbolic links. A broken link is still listed as a link, and a link loop is an error. */
  readonly follow?: boolean;
  readonly ignore?: GitIgnore | undefined;
  /** How to read each directory; `sorted` by default. Do not use `untyped` with `ignore`, which needs file types. */
  readonly mode?: ReadMode;
}

export class LoopError extends ToolError {
  constructor() {
    super('leads back to a directory that contains it');
  }
}

/**
 * Reads a directory and calls `onEntry` for each entry that the ignore rules keep. Throws if the directory cannot be
 * read, or if a symbolic link has led back to one of its own ancestors (`LoopError`).
 */
export function expandDirectory(
  directory: Directory,
  options: ExpandOptions,
  onEntry: (name: ByteString, type: FileType, parent: VisitedDirectory) => void,
): VisitedDirectory {
  const visited = toVisited(directory, options);
  const excludes = visited.rules && options.ignore?.ignoreTestFor(visited.rules);
  readDirectory(directory.path || '.', options.mode ?? 'sorted', (name, type) => {
    if (!excludes?.(name, type)) onEntry(name, type, visited);
  });
  return visited;
}

function toVisited({ path, name = '', parent }: Directory, { follow, ignore }: ExpandOptions): VisitedDirectory {
  return {
    root: parent?.root ?? path,
    prefix: parent ? path.concat('/') : joinPath(path, '', process.platform),
    depth: parent ? parent.depth + 1 : 0,
    rules: parent?.rules ? ignore?.rulesWithin(parent.rules, name) : ignore?.rulesFor(path),
    ancestors: follow ? withAncestor(parent?.ancestors ?? [], path) : undefined,
  };
}

/** Returns `ancestors` with the directory at `path` added. Throws a `LoopError` if it is already among them. */
function withAncestor(ancestors: readonly string[], path: ByteString): string[] {
  const identity = fileIdentity(statPath(path || '.', true));
  if (ancestors.includes(identity)) throw new LoopError();
  return [...ancestors, identity];
}

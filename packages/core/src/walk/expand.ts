/** The one step down a tree. It takes and gives plain data, so any thread can take any step of a walk. */
import type { ByteString } from '../bytes/byte-string.ts';
import type { GitIgnore, IgnoreRules } from '../git/ignore.ts';
import { ToolError } from '../io/errors.ts';
import { joinPath } from '../path/parts.ts';
import { fileIdentity, statPath } from '../stat/file-info.ts';
import type { FileType } from '../stat/mode.ts';
import { type ReadMode, readDirectory } from './directory.ts';

/** A directory that is to be expanded: the root of a walk, or an entry of the directory `parent`. */
export interface Directory {
  readonly path: ByteString;
  readonly name?: ByteString;
  readonly parent?: VisitedDirectory | undefined;
}

/** A directory that has been expanded. */
export interface VisitedDirectory {
  /** Where the walk began. */
  readonly root: ByteString;
  /** What goes before a name to make its path. */
  readonly prefix: ByteString;
  /** 0 for the root. */
  readonly depth: number;
  readonly rules: IgnoreRules | undefined;
  /** The `fileIdentity` of the directory and of all above it, if links are followed. Only then can there be a loop. */
  readonly ancestors: readonly string[] | undefined;
}

export interface ExpandOptions {
  /** Whether links are taken for what they point to. A broken one stays a link, and one that makes a loop is an error. */
  readonly follow?: boolean;
  readonly ignore?: GitIgnore | undefined;
  /** `sorted` by default. Ignore rules need the entries' types. */
  readonly mode?: ReadMode;
}

export class LoopError extends ToolError {
  constructor() {
    super('leads back to a directory that contains it');
  }
}

/** Reads a directory, and calls back for each entry that is not ignored. Throws if it cannot be read or contains itself. */
export function expandDirectory(
  directory: Directory,
  options: ExpandOptions,
  onEntry: (name: ByteString, type: FileType, level: VisitedDirectory) => void,
): VisitedDirectory {
  const level = levelOf(directory, options);
  const excludes = level.rules && options.ignore?.ignoreTestFor(level.rules);
  readDirectory(directory.path || '.', options.mode ?? 'sorted', (name, type) => {
    if (!excludes?.(name, type)) onEntry(name, type, level);
  });
  return level;
}

function levelOf({ path, name = '', parent }: Directory, { follow, ignore }: ExpandOptions): VisitedDirectory {
  return {
    root: parent?.root ?? path,
    prefix: parent ? path.concat('/') : joinPath(path, '', process.platform),
    depth: parent ? parent.depth + 1 : 0,
    rules: parent?.rules ? ignore?.rulesWithin(parent.rules, name) : ignore?.rulesFor(path),
    ancestors: follow ? extended(parent?.ancestors ?? [], path) : undefined,
  };
}

function extended(ancestors: readonly string[], path: ByteString): string[] {
  const identity = fileIdentity(statPath(path || '.', true));
  if (ancestors.includes(identity)) throw new LoopError();
  return [...ancestors, identity];
}

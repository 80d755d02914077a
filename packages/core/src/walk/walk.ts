import type { ByteString } from '../bytes/byte-string.ts';
import { joinPath } from '../path/parts.ts';
import { fileIdentity, statThroughLink } from '../stat/file-info.ts';
import { type DirectoryEntry, readDirectory, readSortedDirectory } from './directory.ts';
import { type Level, LoopError, type TreeEntry, traverse, type Visitor } from './traverse.ts';

export interface WalkEntry extends TreeEntry {
  /** 1 for what is directly in the directory that the walk starts from. */
  readonly depth: number;
}

export interface WalkVisitor extends Visitor<WalkEntry> {
  /** Byte order, rather than each directory's own. */
  readonly sorted?: boolean;
}

/** Visits everything below a directory. A broken link stays a link, and one that makes a loop is not visited. */
export function walk(root: ByteString, visitor: WalkVisitor): void {
  const read = visitor.sorted ? readSortedDirectory : readDirectory;
  const list = (level: Level<WalkEntry>): Iterable<WalkEntry> => withPaths(read(level.directory.path || '.'), level);
  const start: WalkEntry = { name: root, type: 'directory', path: root, depth: 0 };
  traverse(start, { list, resolve: visitor.follow ? followLink : undefined }, visitor);
}

/** One at a time: holding every path of a large directory costs a fifth more, in garbage collection. */
function* withPaths(
  entries: readonly DirectoryEntry[],
  { directory, depth, ignore }: Level<WalkEntry>,
): Generator<WalkEntry> {
  for (const { name, type } of entries) {
    if (ignore?.excludes(name, type)) continue;
    yield { name, type, path: joinPath(directory.path, name, process.platform), depth: depth + 1 };
  }
}

function followLink(entry: WalkEntry, { ancestors }: Level<WalkEntry>): WalkEntry {
  if (entry.type !== 'symlink' && entry.type !== 'directory') return entry;
  const info = statThroughLink(entry.path);
  if (ancestors.has(fileIdentity(info))) throw new LoopError();
  return { ...entry, type: info.type };
}

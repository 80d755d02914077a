import { type ByteString, toBytes } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { joinPath, splitSearchPath } from '@tools/core/path';
import { type FileInfo, fileIdentity, statIfPresent } from '@tools/core/stat';
import { expandGlobs, readNames } from '@tools/core/walk';

const SYSTEM_DIRECTORIES = [
  '/usr/share/games/fortunes',
  '/usr/local/share/games/fortunes',
  '/usr/share/games/fortune',
  '/usr/share/fortune',
  '/opt/homebrew/share/games/fortunes',
].map(toBytes);

export interface FortuneFile {
  readonly path: ByteString;
  /**
   * True if the user named this file, false if it was found by listing a directory. A binary file is an error in the
   * first case and is silently skipped in the second.
   */
  readonly isNamed: boolean;
}

/**
 * Returns the fortune files to read. A file with several names (links) is listed only once. Returns undefined if there
 * are no operands, FORTUNE_PATH is empty and the system has no fortune files.
 */
export function findFiles(operands: readonly ByteString[], context: Context): FortuneFile[] | undefined {
  const configured = splitSearchPath(context.env('FORTUNE_PATH'), context.platform);
  const directories = configured.length > 0 ? configured : SYSTEM_DIRECTORIES.filter(statSource);
  const locate = (name: ByteString): ByteString =>
    [name, ...directories.map((directory) => joinPath(directory, name, context.platform))].find(statSource) ?? name;
  const sources = operands.length > 0 ? expandGlobs(operands, context).map(locate) : directories;

  const byIdentity = new Map<string, FortuneFile>();
  for (const file of sources.flatMap((source) => filesOf(source, context))) {
    const info = statSource(file.path);
    const identity = info ? fileIdentity(info) : file.path;
    if (!byIdentity.has(identity)) byIdentity.set(identity, file);
  }
  const files = [...byIdentity.values()];
  return files.length > 0 || operands.length > 0 || configured.length > 0 ? files : undefined;
}

/**
 * Returns `source` itself if it is a file, or the fortune files in it if it is a directory. Hidden files and `.dat`
 * index files are skipped. So are subdirectories, because that is where offensive fortunes are conventionally kept.
 */
function filesOf(source: ByteString, context: Context): FortuneFile[] {
  if (statSource(source)?.type !== 'directory') return [{ path: source, isNamed: true }];
  return context
    .orExit(source, () => readNames(source))
    .filter((name) => !name.startsWith('.') && !name.endsWith('.dat'))
    .map((name) => ({ path: joinPath(source, name, context.platform), isNamed: false }))
    .filter(({ path }) => statSource(path)?.type === 'file');
}

function statSource(path: ByteString): FileInfo | undefined {
  return path === '-' ? undefined : statIfPresent(path, true);
}

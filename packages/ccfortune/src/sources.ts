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
  /** One that was only come across in a directory may turn out not to be text, and is then skipped. */
  readonly isNamed: boolean;
}

/** The files to read, each once however many names it has. Undefined if nothing is named or installed. */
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

/** Subdirectories are left out, since that is where offensive fortunes are kept. A `.dat` file is an index. */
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

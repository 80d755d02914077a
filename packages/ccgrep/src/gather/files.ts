import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { GitIgnore, Repositories } from '@tools/core/git';
import {
  asFileName,
  type Platform,
  pathSuffixes,
  withoutTrailingSeparators,
  withSingleTrailingSeparator,
} from '@tools/core/path';
import { pathWildcard } from '@tools/core/pattern';
import { type FileType, statIfPresent } from '@tools/core/stat';
import { expandGlobs, LoopError, walk } from '@tools/core/walk';
import type { Settings } from '../settings.ts';

export interface FileHandler {
  /** Returns false to end the whole search. */
  file(path: ByteString, isOneOfMany: boolean): boolean;
  onError(path: ByteString, error: unknown): void;
}

/** Hands over each file that is to be searched. */
export function forEachFile(settings: Settings, handler: FileHandler, context: Context): void {
  const { files, directories, followsLinks } = settings;
  const { platform } = context;
  const ignore = settings.gitIgnore ? new GitIgnore(new Repositories(context)) : undefined;
  const isWanted = nameFilter(settings, platform);
  const operands = expandGlobs(files, context, { ignore });
  let isDone = false;

  const searchBelow = (directory: ByteString): void =>
    walk(withSingleTrailingSeparator(directory, platform), {
      follow: followsLinks,
      ignore: ignore?.rulesFor(directory),
      isDone: () => isDone,
      visit({ path, name, type }) {
        if (!isWanted([name], type)) return false;
        if (isReadWhenFound(type, settings)) isDone = !handler.file(asFileName(path), true);
        return true;
      },
      onError(path, error) {
        if (!(error instanceof LoopError)) handler.onError(path, error);
        else if (!settings.hidesFileErrors) context.warn(`${context.quote(path)}: ${error.message}`);
      },
    });

  const searchOperand = (path: ByteString): void => {
    const type = path === '-' ? undefined : statIfPresent(path, true)?.type;
    const action = type && actionWhenNamed(type, settings);
    if (type && (action === 'skip' || !isWanted(pathSuffixes(path, platform), type))) return;
    if (action === 'recurse') searchBelow(path);
    else isDone = !handler.file(path, operands.length > 1);
  };

  if (files.length === 0 && directories === 'recurse') searchBelow('');
  else if (files.length === 0) handler.file('-', false);
  for (const path of operands) if (!isDone) searchOperand(path);
}

function actionWhenNamed(type: FileType, { directories, devices = 'read' }: Settings): Settings['directories'] {
  if (type === 'file') return 'read';
  return type === 'directory' ? directories : devices;
}

/** With -R, a link that is still a link is broken, and reading it gives the error. */
function isReadWhenFound(type: FileType, { devices, followsLinks }: Settings): boolean {
  if (type === 'file' || type === 'directory') return type === 'file';
  return type === 'symlink' || devices === undefined ? followsLinks : devices === 'read';
}

/** The last rule that matches decides. Where none does, a file is wanted unless the first rule was `--include`. */
function nameFilter(
  { nameRules, excludedDirectories, utf8 }: Settings,
  platform: Platform,
): (names: ByteString[], type: FileType) => boolean {
  const rules = nameRules.map(({ glob, includes }) => ({ matches: pathWildcard(glob, { utf8 }, platform), includes }));
  const directoryRules = excludedDirectories.map((glob) =>
    pathWildcard(withoutTrailingSeparators(glob, platform), { utf8 }, platform),
  );
  return (names, type) =>
    type === 'directory'
      ? !directoryRules.some((matches) => names.some(matches))
      : (rules.findLast(({ matches }) => names.some(matches))?.includes ?? !rules[0]?.includes);
}

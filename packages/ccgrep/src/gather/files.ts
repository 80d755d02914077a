import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { GitIgnore, Repositories } from '@tools/core/git';
import { attempt } from '@tools/core/io';
import {
  asFileName,
  type Platform,
  pathSuffixes,
  withoutTrailingSeparators,
  withSingleTrailingSeparator,
} from '@tools/core/path';
import { pathWildcard } from '@tools/core/pattern';
import { type FileType, statPath } from '@tools/core/stat';
import { expandGlobs, LoopError, walk } from '@tools/core/walk';
import type { Settings } from '../settings.ts';

export interface FileHandler {
  /** Returns false to end the whole search. */
  file(path: ByteString, isOneOfMany: boolean): boolean;
  problem(path: ByteString, error: unknown): void;
}

/** Hands over each file that is to be searched. */
export function forEachFile(settings: Settings, handler: FileHandler, context: Context): void {
  const { options } = settings;
  const { platform } = context;
  const recurses = options.directories === 'recurse';
  const ignore = options['git-ignore'] ? new GitIgnore(new Repositories(context)) : undefined;
  const isWanted = nameFilter(settings, platform);
  const operands = expandGlobs(settings.files, context, { ignore });
  let goesOn = true;

  const searchBelow = (directory: ByteString): void =>
    walk(withSingleTrailingSeparator(directory, platform), {
      follow: options.links === 'follow',
      ignore: ignore?.rulesFor(directory),
      isDone: () => !goesOn,
      visit({ path, name, type }) {
        if (!isWanted([name], type)) return false;
        const readsAll = options.devices === 'read' || (options.links === 'follow' && !options.devices);
        const isRead =
          type === 'symlink' ? options.links === 'follow' : type === 'file' || (type !== 'directory' && readsAll);
        if (isRead) goesOn = handler.file(asFileName(path), true);
        return true;
      },
      problem(path, error) {
        if (!(error instanceof LoopError)) handler.problem(path, error);
        else if (!options['no-messages']) context.warn(`${context.quote(path)}: ${error.message}`);
      },
    });

  if (settings.files.length === 0 && recurses) searchBelow('');
  if (settings.files.length === 0 && !recurses) handler.file('-', false);
  for (const path of operands) {
    if (!goesOn) return;
    const type = path === '-' ? undefined : attempt(() => statPath(path, true).type);
    const action = type === 'directory' ? options.directories : type === 'file' ? 'read' : options.devices;
    if (type && (action === 'skip' || !isWanted(pathSuffixes(path, platform), type))) continue;
    if (type && action === 'recurse') searchBelow(path);
    else goesOn = handler.file(path, operands.length > 1);
  }
}

/** The last rule that matches decides. Where none does, a file is wanted unless the first rule was `--include`. */
function nameFilter(
  { nameRules, options, utf8 }: Settings,
  platform: Platform,
): (names: ByteString[], type: FileType) => boolean {
  const rules = nameRules.map(({ glob, includes }) => ({ matches: pathWildcard(glob, { utf8 }, platform), includes }));
  const excludedDirectories = (options['exclude-dir'] ?? []).map((glob) =>
    pathWildcard(withoutTrailingSeparators(glob, platform), { utf8 }, platform),
  );
  return (names, type) =>
    type === 'directory'
      ? !excludedDirectories.some((matches) => names.some(matches))
      : (rules.findLast(({ matches }) => names.some(matches))?.includes ?? !rules[0]?.includes);
}

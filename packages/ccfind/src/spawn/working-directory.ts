import { type ByteString, b } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { ToolError } from '@tools/core/io';
import {
  isAbsolute,
  type Platform,
  parentOf,
  splitSearchPath,
  startOfName,
  withSingleTrailingSeparator,
} from '@tools/core/path';
import { quoteValue } from '@tools/core/text';

/** The working directory for a command, and the path of the matched file relative to that directory. */
export interface CommandLocation {
  /** The directory to run the command in. Undefined means ccfind's own current directory. */
  readonly directory: ByteString | undefined;
  readonly path: ByteString;
}

export function fromCurrentDirectory(path: ByteString): CommandLocation {
  return { directory: undefined, path };
}

/**
 * Splits a path for `-execdir`: `a/b` gives the directory `a` and the path `./b`. The `./` stops a name such as `-f`
 * from being read as a flag. A root such as `/` has no parent, so it is both the directory and the path.
 */
export function fromParentDirectory(path: ByteString, platform: Platform): CommandLocation {
  const name = withSingleTrailingSeparator(path, platform).slice(startOfName(path, platform));
  return { directory: parentOf(path, platform), path: name === '' ? path.replace(/^\/+$/, '/') : b`./${name}` };
}

/**
 * Throws if the PATH variable has a relative entry. `-execdir` runs its command inside the directories being searched,
 * so a relative entry could make it run an untrusted program found there.
 */
export function checkSearchPath(primary: string, { env, platform }: Context): void {
  // An empty PATH entry means the current directory on Unix, so it must be checked. Windows ignores empty entries.
  const directories = platform === 'win32' ? splitSearchPath(env('PATH'), platform) : env('PATH')?.split(':');
  const relative = directories?.find((directory) => !isAbsolute(directory, platform));
  if (relative === undefined) return;
  const entry = relative === '' ? 'an empty entry' : `the relative directory ${quoteValue(relative)}`;
  throw new ToolError(
    `${primary}: the PATH variable contains ${entry}, which is unsafe: a program in a searched directory could run instead of your command; remove that entry from PATH`,
  );
}

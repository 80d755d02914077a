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

/** Where a command runs, and how it reaches a file from there. */
export interface Place {
  /** Undefined for the current one. */
  readonly directory: ByteString | undefined;
  readonly path: ByteString;
}

export function fromHere(path: ByteString): Place {
  return { directory: undefined, path };
}

/** The `./` keeps a name from being taken for a flag. A root is in no directory, so it stands for itself. */
export function fromItsDirectory(path: ByteString, platform: Platform): Place {
  const name = withSingleTrailingSeparator(path, platform).slice(startOfName(path, platform));
  return { directory: parentOf(path, platform), path: name === '' ? path.replace(/^\/+$/, '/') : b`./${name}` };
}

/** A relative directory in PATH would let each directory that is searched supply the program. */
export function checkSearchPath(primary: string, { env, platform }: Context): void {
  // An empty entry is the current directory on Unix, and nothing on Windows.
  const directories = platform === 'win32' ? splitSearchPath(env('PATH'), platform) : env('PATH')?.split(':');
  const relative = directories?.find((directory) => !isAbsolute(directory, platform));
  if (relative === undefined) return;
  const entry = relative === '' ? 'an empty entry' : `the relative directory ${quoteValue(relative)}`;
  throw new ToolError(`${primary}: PATH has ${entry}, so a file that is found could be run; take it out`);
}

/** Reads lists of NUL-terminated paths, such as the output of `find -print0`. */
import type { ByteString } from '../bytes/byte-string.ts';
import { ToolError } from '../io/errors.ts';
import type { Input, Source } from '../io/input.ts';
import { MAX_PATH, readLineBatches } from '../io/lines.ts';
import { exists } from '../stat/file-info.ts';
import type { Context } from './context.ts';

/** Yields the paths in a NUL-terminated list, an array at a time as they are read. Throws if the list is UTF-16. */
export function* readNulList(source: Source): Generator<ByteString[]> {
  let isFirst = true;
  for (const paths of readLineBatches(source, '\0', MAX_PATH)) {
    if (isFirst && isUtf16(paths[0] ?? ''))
      throw new ToolError('the list of paths looks like UTF-16; convert it to UTF-8 with cccat --encoding=auto');
    isFirst = false;
    yield paths;
  }
}

/**
 * Yields the paths in the NUL-separated list given to `--files0-from`, and then closes the list. If reading fails,
 * prints an error and stops. `name` is the list's file name, for that error.
 */
export function* readFiles0(name: ByteString, list: Input, context: Context): Generator<ByteString[]> {
  try {
    yield* readNulList(list);
  } catch (error) {
    context.report(name, error);
  } finally {
    list.close();
  }
}

/**
 * Returns a hint for a path from a NUL-terminated list that was not found, if the path contains a line break or starts
 * with a byte order mark. Both suggest that the list was saved from a text editor. Otherwise returns undefined.
 */
export function nulListHint(path: ByteString): string | undefined {
  if (!/[\r\n]|^\xef\xbb\xbf/.test(path)) return undefined;
  return 'names in the list must be separated by NUL bytes; a newline or byte order mark counts as part of a name';
}

/**
 * Returns true if the list looks like UTF-16: its first name starts with a byte order mark and is not an existing file.
 *
 * Such a list must be rejected. In UTF-16 every ASCII character includes a NUL byte, so `./a` would be read as the
 * three paths `.`, `/` and `a`.
 */
function isUtf16(firstName: ByteString): boolean {
  return /^(?:\xff\xfe|\xfe\xff)/.test(firstName) && !exists(firstName);
}

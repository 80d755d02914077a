/** Lists of paths that each end in NUL, as `find -print0` writes them. */
import type { ByteString } from '../bytes/byte-string.ts';
import { ToolError } from '../io/errors.ts';
import type { Input, Source } from '../io/input.ts';
import { MAX_PATH, readLineBatches } from '../io/lines.ts';
import { exists } from '../stat/file-info.ts';
import type { Context } from './context.ts';

/** The paths, in batches as they arrive. */
export function* readNulList(source: Source): Generator<ByteString[]> {
  let isFirst = true;
  for (const paths of readLineBatches(source, '\0', MAX_PATH)) {
    if (isFirst && isUtf16(paths[0] ?? ''))
      throw new ToolError('looks like UTF-16; pipe it through cccat --encoding=auto');
    isFirst = false;
    yield paths;
  }
}

/** The same for the file of `--files0-from`, which it closes. An error is reported, and ends the list. */
export function* readFiles0(name: ByteString, list: Input, context: Context): Generator<ByteString[]> {
  try {
    yield* readNulList(list);
  } catch (error) {
    context.report(name, error);
  } finally {
    list.close();
  }
}

/** Why a path from such a list may be missing, if it looks as if an editor saved it. */
export function nulListHint(path: ByteString): string | undefined {
  if (!/[\r\n]|^\xef\xbb\xbf/.test(path)) return undefined;
  return 'in the list, only a NUL ends a name, and every other byte is part of it';
}

/** Each character of such a list would be a name, `/` and `.` among them. */
function isUtf16(firstName: ByteString): boolean {
  return /^(?:\xff\xfe|\xfe\xff)/.test(firstName) && !exists(firstName);
}

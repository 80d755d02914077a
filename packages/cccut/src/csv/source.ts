import {
  decodeSource,
  type Encoding,
  encodingAdvice,
  encodingFamily,
  isMisdecoded,
  type Source,
  ToolError,
  watchEncoding,
} from '@tools/core/io';

/**
 * Decodes a CSV input, so that the parser sees quotes and separators as single bytes. UTF-16 with a byte order mark,
 * which spreadsheets write, is converted to UTF-8 even without `--encoding`.
 *
 * A UTF-8 byte order mark is kept unless `--encoding` is given. Without the mark, Excel would assume that the output is
 * in a legacy encoding.
 */
export function csvSource(input: Source, encoding: Encoding | undefined): Source {
  const watched = watchEncoding(input, (detected) => {
    if (isMisdecoded(detected, encoding ?? 'auto'))
      throw new ToolError(`looks like ${encodingFamily(detected)}; ${encodingAdvice(detected)}`);
  });
  return decodeSource(watched, encoding ?? 'auto', { keepsUtf8Bom: encoding === undefined });
}

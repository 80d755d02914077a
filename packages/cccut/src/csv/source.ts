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
 * Wraps an input so that its quotes and separators are single bytes. UTF-16 with a byte order mark, as spreadsheets
 * save it, is decoded to UTF-8 even without `--encoding`. A UTF-8 byte order mark is kept unless `--encoding` is given,
 * because Excel reads a file without the mark in a legacy encoding.
 */
export function csvSource(input: Source, encoding: Encoding | undefined): Source {
  const watched = watchEncoding(input, (detected) => {
    if (isMisdecoded(detected, encoding ?? 'auto'))
      throw new ToolError(`looks like ${encodingFamily(detected)}; ${encodingAdvice(detected)}`);
  });
  return decodeSource(watched, encoding ?? 'auto', { keepsUtf8Bom: encoding === undefined });
}

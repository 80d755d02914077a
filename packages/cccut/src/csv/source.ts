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
 * An input in which quotes and separators are single bytes. Spreadsheets mark their UTF-16, so it needs no flag. UTF-8
 * passes through with its mark, since Excel takes a file without one for a legacy encoding.
 */
export function csvSource(input: Source, encoding: Encoding | undefined): Source {
  const watched = watchEncoding(input, (detected) => {
    if (isMisdecoded(detected, encoding ?? 'auto'))
      throw new ToolError(`looks like ${encodingFamily(detected)}; ${encodingAdvice(detected)}`);
  });
  return decodeSource(watched, encoding ?? 'auto', { keepsUtf8Bom: encoding === undefined });
}

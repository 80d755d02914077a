import { decodeSource, type Encoding, Failure, type Source, watchEncoding } from '@tools/core/io';

/**
 * An input in which quotes and separators are single bytes. Spreadsheets mark their UTF-16, so it needs no flag. A
 * UTF-8 mark is kept, since Excel takes a file without one for a legacy encoding.
 */
export function csvSource(input: Source, encoding: Encoding | undefined): Source {
  const decoded = decodeSource(input, encoding ?? 'auto', { keepsUtf8Mark: encoding === undefined });
  return watchEncoding(decoded, ({ name }) => {
    if (name !== 'utf-8') throw new Failure(`looks like UTF-16; use --encoding=${name}`);
  });
}

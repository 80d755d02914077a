import type { ByteString } from '../bytes/byte-string.ts';
import { decodeSource } from '../io/encoding.ts';
import { type LineEnds, readLineBatches } from '../io/lines.ts';
import type { Context } from './context.ts';
import { lineSource } from './text-input.ts';

/**
 * Reads the lines of a file of patterns or globs, and ends the tool if the file cannot be read. A UTF-16 file with a
 * byte order mark is decoded, because its raw bytes would never match what the user intended.
 */
export function readList(path: ByteString, lineEnds: LineEnds, context: Context): ByteString[] {
  return context.orExit(path, () => {
    const input = context.open(path);
    const lines = [...readLineBatches(lineSource(context, path, decodeSource(input, 'auto')), lineEnds)].flat();
    input.close();
    return lines;
  });
}

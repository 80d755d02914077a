import type { ByteString } from '@tools/core/bytes';
import { type Context, lineSource } from '@tools/core/cli';
import { decodeSource, readLineBatches } from '@tools/core/io';

/** The lines of a file of patterns or globs. UTF-16 is decoded, since as bytes it could match nothing that was meant. */
export function readList(path: ByteString, context: Context): ByteString[] {
  return context.orExit(path, () => {
    const input = context.open(path);
    const lines = [...readLineBatches(lineSource(context, path, decodeSource(input, 'auto')), '\n')].flat();
    input.close();
    return lines;
  });
}

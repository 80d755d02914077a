import { ChunkCounter, COUNT_FIELDS, pickCounts, zeroCounts } from '@tools/core/count';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linesOfRange } from '../../core/src/pool/ranges.ts';
import { inputs, locales, reference, splitIntoRanges, splitPoints } from '../../core/test/count-cases.ts';
import { joinCounts } from '../src/add-counts.ts';

function fileOf(bytes) {
  const slice = (start, end) => {
    let rest = bytes.subarray(start, end);
    return {
      read(buffer) {
        const length = rest.copy(buffer, 0, 0, 100);
        rest = rest.subarray(length);
        return length;
      },
    };
  };
  return { slice };
}

test.each([
  ['the kernel', undefined],
  ['the fallback', 0],
])('%s equals the reference for any cut into merged ranges', (_, expectedBytes) => {
  fc.assert(
    fc.property(inputs, locales, splitPoints, (bytes, options, points) => {
      const chunkCounter = ChunkCounter.for(options, expectedBytes);
      const results = splitIntoRanges(bytes, points).map((range) =>
        chunkCounter.count(linesOfRange(fileOf(bytes), range)),
      );
      expect(chunkCounter.usesSimd).toBe(expectedBytes === undefined);
      expect(results.reduce(joinCounts, zeroCounts())).toMatchObject(
        pickCounts(reference(bytes, options), COUNT_FIELDS),
      );
    }),
  );
});

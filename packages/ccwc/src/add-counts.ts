import type { Counts, RangeCounts } from '@tools/core/count';

/** Adds up the counts of two separate inputs. `maxLineLength` is the larger of the two, not their sum. */
export function addCounts(a: Counts, b: Counts): Counts {
  return {
    lines: a.lines + b.lines,
    words: a.words + b.words,
    chars: a.chars + b.chars,
    bytes: a.bytes + b.bytes,
    maxLineLength: Math.max(a.maxLineLength, b.maxLineLength),
    paragraphs: a.paragraphs + b.paragraphs,
  };
}

/** Combines the counts of two adjacent byte ranges of one file. A paragraph that spans both is counted once. */
export function joinCounts(a: RangeCounts, b: RangeCounts): RangeCounts {
  if (a.bytes === 0 || b.bytes === 0) return a.bytes === 0 ? b : a;
  const sum = addCounts(a, b);
  if (a.endsInParagraph && b.startsInParagraph) sum.paragraphs--;
  return Object.assign(sum, { startsInParagraph: a.startsInParagraph, endsInParagraph: b.endsInParagraph });
}

import fc from 'fast-check';
import { complement, parseSpans } from '../src/spans.ts';

const positions = fc.oneof({ arbitrary: fc.integer({ min: 1, max: 6 }), weight: 3 }, fc.integer({ min: 1, max: 140 }));
const items = fc.oneof(
  { arbitrary: positions.map(String), weight: 2 },
  fc.tuple(positions, positions).map(([first, length]) => `${first}-${first + length}`),
  positions.map((first) => `${first}-`),
);

/** Generates the parsed spans of a random LIST argument such as `2,4-7`, with or without --complement. */
export const lists = fc
  .tuple(fc.array(items, { minLength: 1, maxLength: 4 }), fc.boolean())
  .map(([list, isComplement]) => {
    const spans = parseSpans('-f', list.join());
    return isComplement ? complement(spans) : spans;
  });

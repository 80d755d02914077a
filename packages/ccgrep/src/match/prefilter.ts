/**
 * Builds a prefilter: a cheap search that finds every line that a pattern could match (the candidate lines), so that
 * the regex engine can skip all other lines.
 *
 * The prefilter is the rarest fragment of the pattern that every match must contain:
 *
 *     pattern        prefilter   exact?
 *     foo.*barbaz    barbaz      no
 *     [0-9]+ ms      [0-9] ms    no
 *     cat|dog        cat|dog     yes
 *
 * An exact prefilter has no false positives, so its lines need no further test. A fragment has no variable repeats,
 * apart from the bytes of one UTF-8 character, so it runs in linear time. It matches raw bytes, so the input need not
 * be decoded.
 */

import { byteOf } from '@tools/core/bytes';
import { catching, ToolError } from '@tools/core/io';
import { compileRegExp, encodeLossless, type RegexNode, toRegExp } from '@tools/core/pattern';
import type { PatternSettings } from '../settings/patterns.ts';
import { ANYTHING, anyCharacter, type ByteSequences, crossProduct, EMPTY, union } from './byte-sequences.ts';
import { casesOf } from './case-folding.ts';
import { mayIncludeNonAscii } from './non-ascii.ts';

/** A part of a pattern that has no unbounded repeat, written as a regular expression over bytes. */
interface Fragment {
  readonly source: string;
  /**
   * Lists the byte sequences that the fragment can match. The list is built lazily, because only one fragment's list is
   * ever used, and only on input large enough for the WebAssembly search.
   */
  sequences(): ByteSequences;
  /** An estimate of how rare the fragment is in typical text, as -log2 of its probability. Higher is rarer. */
  readonly rarity: number;
  /** An upper bound on the number of alternatives that V8 may try when matching the fragment at one position. */
  readonly ways: number;
  /** Whether the fragment matches exactly the same text as its part of the pattern, with no false positives. */
  readonly isExact: boolean;
}

/**
 * The text that every match of a syntax node must include. For `ab.*hello.*z`, every match starts with `ab` (`prefix`)
 * and ends with `z` (`suffix`), and the rarest required fragment is `hello` (`best`). `isWhole` means that one fragment
 * covers the entire node, as in `abc`, so the three fields are equal.
 */
interface Requirement {
  readonly prefix: Fragment;
  readonly best: Fragment;
  readonly suffix: Fragment;
  readonly isWhole: boolean;
}

export interface Prefilter {
  /** Searches raw bytes in linear time. It hits every line that the pattern matches, and possibly other lines. */
  readonly expression: RegExp;
  /** Lists the byte sequences that `expression` can match, from which the WebAssembly search takes its literals. */
  sequences(): ByteSequences;
  /** Whether every line that `expression` hits is a real match. */
  readonly isExact: boolean;
}

const NOTHING: Fragment = { source: '', sequences: () => EMPTY, rarity: 0, ways: 1, isExact: false };
const UNKNOWN: Requirement = { prefix: NOTHING, best: NOTHING, suffix: NOTHING, isWhole: false };
const MAX_WAYS = 256;
const MAX_COPIES = 8;
const MAX_SOURCE_LENGTH = 4000;
const ASCII = Array.from({ length: 128 }, (_, code) => byteOf(code));

/** Builds the prefilter for a pattern from the rarest fragment that every match must contain. */
export function prefilterFor(root: RegexNode, settings: PatternSettings): Prefilter {
  const requirementOf = (node: RegexNode): Requirement => {
    switch (node.kind) {
      case 'char':
        return whole(charFragment(node.char, settings));
      case 'set':
        return whole(setFragment(node, settings));
      case 'assert':
        return whole(NOTHING);
      case 'group':
        return requirementOf(node.item);
      case 'sequence':
        return node.items.map(requirementOf).reduce(concatenate, whole({ ...NOTHING, isExact: true }));
      case 'alternation':
        return alternate(node.items.map(requirementOf), node.isTrie ?? false);
      case 'repeat':
        return repeated(requirementOf(node.item), node.min, node.max);
      case 'backreference':
        return UNKNOWN;
    }
  };
  const { best, isWhole } = requirementOf(root);
  // V8 searches for a plain literal by its first character, which is slow if that character is common. Adding an empty
  // look-ahead makes V8 compile a real regular expression instead.
  const source = best.source.length > 1 ? `${best.source}(?=)` : best.source;
  const expression = catching(ToolError, () => compileRegExp(source, 'g'));
  return expression ? { expression, sequences: best.sequences, isExact: isWhole && best.isExact } : everyLine();
}

export function everyLine(): Prefilter {
  return { expression: /(?:)/g, sequences: () => EMPTY, isExact: false };
}

function whole(fragment: Fragment): Requirement {
  return { prefix: fragment, best: fragment, suffix: fragment, isWhole: true };
}

function concatenate(a: Requirement, b: Requirement): Requirement {
  const joined: Fragment = {
    source: a.suffix.source + b.prefix.source,
    // If `a.suffix` is empty, reuse the `sequences` function of `b.prefix` instead of wrapping it. Otherwise nested
    // empty groups such as `((){8}){8}` would cause exponentially many calls.
    sequences:
      a.suffix.source === '' ? b.prefix.sequences : () => crossProduct(a.suffix.sequences(), b.prefix.sequences()),
    rarity: a.suffix.rarity + b.prefix.rarity,
    ways: a.suffix.ways * b.prefix.ways,
    isExact: a.suffix.isExact && b.prefix.isExact,
  };
  const rarest = (...fragments: Fragment[]): Fragment => fragments.reduce((x, y) => (y.rarity > x.rarity ? y : x));
  if (joined.ways > MAX_WAYS || a.suffix.source.length > MAX_SOURCE_LENGTH) {
    return { prefix: a.prefix, best: rarest(a.best, b.best), suffix: b.suffix, isWhole: false };
  }
  if (a.isWhole && b.isWhole) return whole(joined);
  return {
    prefix: a.isWhole ? joined : a.prefix,
    best: rarest(a.best, joined, b.best),
    suffix: b.isWhole ? joined : b.suffix,
    isWhole: false,
  };
}

function alternate(branches: readonly Requirement[], isTrie: boolean): Requirement {
  const anyOf = (part: 'prefix' | 'best' | 'suffix'): Fragment => {
    const fragments = branches.map((branch) => branch[part]);
    return {
      source: `(?:${fragments.map(({ source }) => source).join('|')})`,
      sequences: () => union(fragments.map(({ sequences }) => sequences())),
      rarity: -Math.log2(
        Math.min(
          1,
          fragments.reduce((chance, { rarity }) => chance + 2 ** -Math.min(rarity, 1000), 0),
        ),
      ),
      ways: fragments.reduce((ways, fragment) => (isTrie ? Math.max(ways, fragment.ways) : ways + fragment.ways), 0),
      isExact: fragments.every(({ isExact }) => isExact),
    };
  };
  if (branches.every(({ isWhole }) => isWhole)) return whole(anyOf('best'));
  return { prefix: anyOf('prefix'), best: anyOf('best'), suffix: anyOf('suffix'), isWhole: false };
}

function repeated(item: Requirement, min: number, max: number): Requirement {
  if (min === 0) return UNKNOWN;
  const copies = Array.from({ length: Math.min(min, MAX_COPIES) }, () => item).reduce(concatenate);
  return min === max && min <= MAX_COPIES ? copies : { ...copies, isWhole: false };
}

function charFragment(char: string, { ignoreCase, lineEnd, utf8 }: PatternSettings): Fragment {
  const variants = (ignoreCase ? casesOf(char) : [char]).map(encodeLossless);
  const source = variants.every(({ length }) => length === 1)
    ? bracket(variants)
    : `(?:${variants.map(hex).join('|')})`;
  const rarity = frequencyOf(char).rarity;
  // A byte search has two false positives: an invalid UTF-8 byte in the pattern can match inside a valid character, and
  // a line terminator in the pattern can match between two lines.
  const isExact = char !== lineEnd && (!utf8 || !/^[\ud800-\udfff]$/.test(char));
  return { source, sequences: () => anyCharacter(variants), rarity, ways: 1, isExact };
}

function setFragment(node: RegexNode & { kind: 'set' }, settings: PatternSettings): Fragment {
  const expression = toRegExp(node, settings);
  const members = ASCII.filter((char) => char !== settings.lineEnd && expression.test(char));
  const hasNonAscii = node.isNegated || mayIncludeNonAscii(node.members);
  const nonAscii = settings.utf8 ? '[\\xc2-\\xf4][\\x80-\\xbf]+' : '[\\x80-\\xff]';
  const share = members.reduce((sum, char) => sum + frequencyOf(char).share, 0.002);
  return {
    source: hasNonAscii ? `(?:${bracket(members)}|${nonAscii})` : bracket(members),
    sequences: () => (hasNonAscii ? ANYTHING : anyCharacter(members)),
    rarity: Math.max(0.01, -Math.log2(share)),
    ways: 1,
    isExact: !hasNonAscii,
  };
}

/**
 * Estimates how common a character is in text. `rarity` (in bits) is used when the character is a literal, and `share`
 * (a probability) when it is part of a character class.
 */
function frequencyOf(char: string): { rarity: number; share: number } {
  if (char === ' ') return { rarity: 2.5, share: 0.17 };
  return /[a-z]/.test(char) ? { rarity: 4.5, share: 0.028 } : { rarity: 7, share: 0.002 };
}

function bracket(bytes: readonly string[]): string {
  return bytes.length === 1 ? hex(bytes.join('')) : `[${hex(bytes.join(''))}]`;
}

function hex(bytes: string): string {
  return bytes.replace(/[^a-z]/gi, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

import { byteOf } from '@tools/core/bytes';
import { catching, ToolError } from '@tools/core/io';
import { compileRegExp, encodeLossless, type RegexNode, toRegExp } from '@tools/core/pattern';
import type { PatternSettings } from '../settings/patterns.ts';
import { reachesBeyondAscii } from './beyond-ascii.ts';
import { casesOf } from './cases.ts';
import { ANYTHING, anyCharacter, EMPTY, oneAfterAnother, oneOf, type Spellings } from './spellings.ts';

/** A stretch of a pattern with no open-ended repeat, as an expression over bytes. */
interface Fragment {
  readonly source: string;
  /** Worked out only for the fragment that is chosen, and only if the input is large enough for the kernel. */
  spell(): Spellings;
  /** Roughly, the bits of surprise in coming across it. */
  readonly rarity: number;
  /** A bound on the ways to try it at one place. */
  readonly ways: number;
  /** Whether it matches just where its part of the pattern does. */
  readonly isExact: boolean;
}

/** What every match of a node starts with, holds and ends with. If it is whole, the three are all of it. */
interface Requirement {
  readonly prefix: Fragment;
  readonly best: Fragment;
  readonly suffix: Fragment;
  readonly isWhole: boolean;
}

export interface Prefilter {
  /** Finds every line that the pattern matches, and perhaps others, in raw bytes and in linear time. */
  readonly expression: RegExp;
  /** Of what the expression finds. */
  spell(): Spellings;
  readonly isExact: boolean;
}

const NOTHING: Fragment = { source: '', spell: () => EMPTY, rarity: 0, ways: 1, isExact: false };
const UNKNOWN: Requirement = { prefix: NOTHING, best: NOTHING, suffix: NOTHING, isWhole: false };
const MAX_WAYS = 256;
const MAX_COPIES = 8;
const MAX_SOURCE_LENGTH = 4000;
const ASCII = Array.from({ length: 128 }, (_, code) => byteOf(code));

/** Picks the rarest fragment that every match must hold. */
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
  // V8 looks for a bare word by its first letter, which is slow for a common one. An empty lookahead stops that.
  const source = best.source.length > 1 ? `${best.source}(?=)` : best.source;
  const expression = catching(ToolError, () => compileRegExp(source, 'g'));
  return expression ? { expression, spell: best.spell, isExact: isWhole && best.isExact } : everyLine();
}

export function everyLine(): Prefilter {
  return { expression: /(?:)/g, spell: () => EMPTY, isExact: false };
}

function whole(fragment: Fragment): Requirement {
  return { prefix: fragment, best: fragment, suffix: fragment, isWhole: true };
}

function concatenate(a: Requirement, b: Requirement): Requirement {
  const joined: Fragment = {
    source: a.suffix.source + b.prefix.source,
    // Nothing bounds how often an empty group is repeated.
    spell: a.suffix.source === '' ? b.prefix.spell : () => oneAfterAnother(a.suffix.spell(), b.prefix.spell()),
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
      spell: () => oneOf(fragments.map(({ spell }) => spell())),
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
  // A stray byte must not be found inside a character, nor a line end between lines.
  const isExact = char !== lineEnd && (!utf8 || !/^[\ud800-\udfff]$/.test(char));
  return { source, spell: () => anyCharacter(variants), rarity, ways: 1, isExact };
}

function setFragment(node: RegexNode & { kind: 'set' }, settings: PatternSettings): Fragment {
  const expression = toRegExp(node, settings);
  const members = ASCII.filter((char) => char !== settings.lineEnd && expression.test(char));
  const goesBeyondAscii = node.isNegated || reachesBeyondAscii(node.members);
  const beyond = settings.utf8 ? '[\\xc2-\\xf4][\\x80-\\xbf]+' : '[\\x80-\\xff]';
  const share = members.reduce((sum, char) => sum + frequencyOf(char).share, 0.002);
  return {
    source: goesBeyondAscii ? `(?:${bracket(members)}|${beyond})` : bracket(members),
    spell: () => (goesBeyondAscii ? ANYTHING : anyCharacter(members)),
    rarity: Math.max(0.01, -Math.log2(share)),
    ways: 1,
    isExact: !goesBeyondAscii,
  };
}

/** Roughly how common a character is in text: its bits of surprise alone, and its share as a member of a set. */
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

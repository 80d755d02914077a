/**
 * Builds the character sets of a -P pattern. A set's `members` is JavaScript source for the inside of a character
 * class, such as `a-z\p{Lu}`. To learn what a set contains, this module runs it as a RegExp instead of parsing it.
 */

import { memoize } from '@tools/core/cache';
import { escapeCharacter, SURROGATE_ESCAPE_BASE } from '@tools/core/pattern';
import { mayIncludeNonAscii } from '../match/non-ascii.ts';
import { PatternError, type SetNode } from './syntax.ts';

export interface CharacterClass {
  readonly members: string;
  readonly isNegated: boolean;
}

const [FIRST_SURROGATE, PAST_SURROGATES, PAST_UNICODE] = [0xd800, 0xe000, 0x110000];
const PAST_CASED_LETTERS = 0x1f000;
/** The code point after U+3000, the last space character. Classes such as `\d` and `\h` contain nothing higher. */
const PAST_SPACES = 0x3001;
/** The two non-ASCII letters that case-fold to ASCII letters: long s (to `s`) and the Kelvin sign (to `k`). */
const NON_ASCII_VARIANTS = '\u017f\u212a';

export class Alphabet {
  private readonly casedLetters = memoize((end: number) => charactersIn(0, end).replace(/[^\p{CWCM}\p{CWCF}]+/gu, ''));

  constructor(
    /** Whether the input is UTF-8. If not, each byte is one character, with the Unicode properties of Latin-1. */
    readonly utf8: boolean,
    /** Whether the pattern starts with `(*UCP)`, which extends `\w`, `\d`, `\s` and the POSIX classes to Unicode. */
    readonly usesProperties: boolean,
  ) {}

  /** Validates the code in a numeric escape such as `\x{e9}`, and returns it. Throws if it is out of range. */
  checked(code: number): number {
    const isSurrogate = code >= FIRST_SURROGATE && code < PAST_SURROGATES;
    if (code < (this.utf8 ? PAST_UNICODE : 0x100) && !isSurrogate) return code;
    throw new PatternError(
      `\\x{${code.toString(16)}} is ${this.utf8 ? 'not a valid Unicode character' : 'too large: outside a UTF-8 locale, the maximum is \\x{ff}'}`,
    );
  }

  character(code: number, ignoresCase: boolean): SetNode {
    const char = String.fromCodePoint(code);
    const cases = new Set([char, ...(ignoresCase ? this.casesOf(escapeCharacter(char)) : [])]);
    const chars = this.utf8 ? [...cases] : [...cases].map(asByte);
    return { kind: 'set', members: chars.map(escapeCharacter).join(''), isNegated: false, chars };
  }

  set({ members, isNegated }: CharacterClass): SetNode {
    if (this.utf8) return { kind: 'set', members, isNegated };
    const highBytes = (charactersIn(0x80, 0x100).match(bracket(members)) ?? []).map(asByte).map(escapeCharacter);
    return { kind: 'set', members: rangesIn(0x80, bracket(members, '+')) + highBytes.join(''), isNegated };
  }

  /** Returns all letters that the character class `[members]` matches when case is ignored. */
  casesOf(members: string): string[] {
    return this.lettersFor(members).match(bracket(members, '', 'i')) ?? [];
  }

  /**
   * Returns whether V8's `i` flag would make the class `[members]` match more letters. Three rare characters are not
   * counted: long s, the Kelvin sign and U+0345.
   */
  isCaseSensitive(members: string): boolean {
    const isMember = new RegExp(`[${members}${NON_ASCII_VARIANTS}\u0345]`, 'u');
    return !this.casesOf(members).every((letter) => isMember.test(letter));
  }

  private lettersFor(members: string): string {
    const nonAsciiEnd = this.utf8 ? PAST_CASED_LETTERS : 0x100;
    const end = mayIncludeNonAscii(members) && (this.utf8 || this.usesProperties) ? nonAsciiEnd : 0x80;
    const letters = this.casedLetters(end);
    return this.utf8 ? letters + NON_ASCII_VARIANTS : letters;
  }
}

/** Removes the surrogate code points from a class. In decoded input they represent invalid bytes, which never match. */
export function withoutSurrogates(members: string): string {
  const hasSome = bracket(members).test(String.fromCharCode(SURROGATE_ESCAPE_BASE));
  return hasSome ? rangesIn(PAST_UNICODE, bracket(members, '+')) : members;
}

/** Returns the character class source for a range of code points, leaving out any surrogates in the middle. */
export function range(first: number, last: number): string {
  if (first < FIRST_SURROGATE && last >= PAST_SURROGATES)
    return range(first, FIRST_SURROGATE - 1) + range(PAST_SURROGATES, last);
  return `${escapeCharacter(String.fromCodePoint(first))}-${escapeCharacter(String.fromCodePoint(last))}`;
}

/**
 * Converts a class such as `\d` or `\D` to source that can go inside a larger `[...]`. A negated class is written out
 * as explicit ranges, because nesting `[^...]` needs the `v` flag, which is buggy in Node 20.
 */
export function membersOf({ members, isNegated }: CharacterClass): string {
  if (!isNegated) return members;
  const others = bracket(`^${members}`, '+');
  if (mayReachPastSpaces(members)) return rangesIn(PAST_UNICODE, others);
  // Testing every Unicode character is slow. The class has no member past U+3000, so its negation has all of those.
  return rangesIn(PAST_SPACES, others) + range(PAST_SPACES, PAST_UNICODE - 1);
}

/** Returns whether the class `[members]` has a `\p` property, or a `\u{...}` escape above U+3000. */
function mayReachPastSpaces(members: string): boolean {
  const codes = Array.from(members.matchAll(/\\u\{(\w+)\}/g), ([, hex = '']) => Number.parseInt(hex, 16));
  return /\\p/i.test(members) || codes.some((code) => code >= PAST_SPACES);
}

function bracket(members: string, count = '', flags = ''): RegExp {
  return new RegExp(`[${members}]${count}`, `gu${flags}`);
}

/** Returns, as character class ranges, all code points below `end` that the RegExp `runs` matches. */
function rangesIn(end: number, runs: RegExp): string {
  const lastOf = (run: string): string => [...run.slice(-2)].at(-1) as string;
  const found = charactersIn(0, end).match(runs) ?? [];
  return found.map((run) => range(run.codePointAt(0) as number, lastOf(run).codePointAt(0) as number)).join('');
}

function charactersIn(start: number, end: number): string {
  const chunks: string[] = [];
  for (let code = start; code < end; ) {
    const codes: number[] = [];
    for (; code < end && codes.length < 0x1000; code++) {
      if (code < FIRST_SURROGATE || code >= PAST_SURROGATES) codes.push(code);
    }
    chunks.push(String.fromCodePoint(...codes));
  }
  return chunks.join('');
}

/**
 * Returns the character that represents a byte in decoded non-UTF-8 input. ASCII is unchanged, and higher bytes become
 * lone surrogates, as in `decodeLossless`: 0xE9 gives U+DCE9.
 */
function asByte(char: string): string {
  return char < '\x80' ? char : String.fromCharCode(SURROGATE_ESCAPE_BASE + char.charCodeAt(0));
}

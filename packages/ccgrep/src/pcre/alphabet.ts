/** Sets of characters. Their members are the inside of a bracket, which V8 is asked about rather than taken apart. */

import { memoize } from '@tools/core/cache';
import { escapeCharacter, SURROGATE_ESCAPE_BASE } from '@tools/core/pattern';
import { reachesBeyondAscii } from '../match/beyond-ascii.ts';
import { PatternError, type SetNode } from './syntax.ts';

export interface CharacterClass {
  readonly members: string;
  readonly isNegated: boolean;
}

const [FIRST_SURROGATE, PAST_SURROGATES, PAST_UNICODE] = [0xd800, 0xe000, 0x110000];
const PAST_CASED_LETTERS = 0x1f000;
/** The classes that name no property end here. */
const PAST_SPACES = 0x3001;
/** The two letters that ASCII's share a case with: long s and the Kelvin sign. */
const ASCII_RELATIVES = '\u017f\u212a';

export class Alphabet {
  private readonly casedLetters = memoize((end: number) => charactersIn(0, end).replace(/[^\p{CWCM}\p{CWCF}]+/gu, ''));

  constructor(
    /** Otherwise a character is a byte, and has the properties of Latin-1. */
    readonly utf8: boolean,
    /** `(*UCP)`: whether `\w`, `\d`, `\s` and the POSIX classes go beyond ASCII. */
    readonly usesProperties: boolean,
  ) {}

  /** The code of a character that is written as a number. */
  checked(code: number): number {
    const isSurrogate = code >= FIRST_SURROGATE && code < PAST_SURROGATES;
    if (code < (this.utf8 ? PAST_UNICODE : 0x100) && !isSurrogate) return code;
    throw new PatternError(
      `\\x{${code.toString(16)}} is not a ${this.utf8 ? 'character' : 'byte, as the locale needs'}`,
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

  /** The letters that the members match when case is ignored. */
  casesOf(members: string): string[] {
    return this.lettersFor(members).match(bracket(members, '', 'i')) ?? [];
  }

  /** Whether V8's `i` flag would change what the members match, but for three rare letters. */
  mindsCase(members: string): boolean {
    const isMember = new RegExp(`[${members}${ASCII_RELATIVES}\u0345]`, 'u');
    return !this.casesOf(members).every((letter) => isMember.test(letter));
  }

  private lettersFor(members: string): string {
    const beyondAscii = this.utf8 ? PAST_CASED_LETTERS : 0x100;
    const end = reachesBeyondAscii(members) && (this.utf8 || this.usesProperties) ? beyondAscii : 0x80;
    const letters = this.casedLetters(end);
    return this.utf8 ? letters + ASCII_RELATIVES : letters;
  }
}

/** Surrogates stand for invalid bytes, which no set matches. */
export function withoutSurrogates(members: string): string {
  const hasSome = bracket(members).test(String.fromCharCode(SURROGATE_ESCAPE_BASE));
  return hasSome ? rangesIn(PAST_UNICODE, bracket(members, '+')) : members;
}

/** It leaves out the surrogates too. */
export function range(first: number, last: number): string {
  if (first < FIRST_SURROGATE && last >= PAST_SURROGATES)
    return range(first, FIRST_SURROGATE - 1) + range(PAST_SURROGATES, last);
  return `${escapeCharacter(String.fromCodePoint(first))}-${escapeCharacter(String.fromCodePoint(last))}`;
}

/** A class as members of a larger one. V8's brackets nest only with the `v` flag, which Node 20 gets wrong. */
export function membersOf({ members, isNegated }: CharacterClass): string {
  if (!isNegated) return members;
  const others = bracket(`^${members}`, '+');
  if (/\\p/i.test(members)) return rangesIn(PAST_UNICODE, others);
  return rangesIn(PAST_SPACES, others) + range(PAST_SPACES, PAST_UNICODE - 1);
}

function bracket(members: string, count = '', flags = ''): RegExp {
  return new RegExp(`[${members}]${count}`, `gu${flags}`);
}

/** The runs that an expression finds among all the characters before a code. */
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

function asByte(char: string): string {
  return char < '\x80' ? char : String.fromCharCode(SURROGATE_ESCAPE_BASE + char.charCodeAt(0));
}

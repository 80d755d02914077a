import type { ByteString } from '../bytes/byte-string.ts';
import { CHARACTER_CLASSES, decodeLossless, escapeCharacter } from './alphabet.ts';
import { compileRegExp } from './compile.ts';

export interface WildcardOptions {
  readonly utf8: boolean;
  readonly ignoreCase?: boolean;
  /** Whether a dot that starts a name must be matched by a dot, as in the shell. */
  readonly protectsDot?: boolean;
}

const TOKEN = /\[([!^]?)((?:\[:\w+:\]|\\.|[^\\])(?:\[:\w+:\]|\\.|[^\\\]])*)\]|\\?./gsu;
const BRACKET_MEMBER = /\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gsu;

/** Compiles a shell pattern (`*`, `?`, `[a-z]`, `\`) as `fnmatch` reads it. A slash is an ordinary character. */
export function wildcard(pattern: ByteString, options: WildcardOptions): (name: ByteString) => boolean {
  const { utf8, ignoreCase, protectsDot } = options;
  const expression = compileRegExp(joinAtStars(splitAtStars(decodeLossless(pattern, utf8))), ignoreCase ? 'isu' : 'su');
  const rejectsDot = protectsDot && !/^\\?\./.test(pattern);
  return (name) => !(rejectsDot && name.startsWith('.')) && expression.test(decodeLossless(name, utf8));
}

/** The source of an expression for whole names, from those of the parts between a pattern's stars. */
export function joinAtStars([first = '', ...rest]: readonly string[]): string {
  const last = rest.pop();
  // The earliest match of each middle part is always good enough, so no pattern can make the engine backtrack far.
  const middle = rest.filter(Boolean).map((part, index) => `(?=(.*?${part}))\\${index + 1}`);
  return `^${first}${middle.join('')}${last === undefined ? '' : `.*${last}`}$`;
}

function splitAtStars(pattern: string): string[] {
  const parts: string[] = [];
  let part = '';
  for (const [token, negation, members] of pattern.matchAll(TOKEN)) {
    if (token === '*') {
      parts.push(part);
      part = '';
    } else if (members !== undefined) {
      part += `[${negation && '^'}${translateMembers(members)}]`;
    } else {
      part += translateCharacter(token);
    }
  }
  return [...parts, part];
}

function translateCharacter(token: string): string {
  if (token === '?') return '.';
  // A backslash with nothing after it matches nothing.
  return token === '\\' ? '[]' : escapeCharacter(token.replace(/^\\/, ''));
}

function translateMembers(members: string): string {
  return members.replace(BRACKET_MEMBER, (_, name: string | undefined, low: string, high: string = low) => {
    if (name) return CHARACTER_CLASSES.get(name) ?? '';
    return (low.codePointAt(0) ?? 0) <= (high.codePointAt(0) ?? 0)
      ? `${escapeCharacter(low)}-${escapeCharacter(high)}`
      : '';
  });
}

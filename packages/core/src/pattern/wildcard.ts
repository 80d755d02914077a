import type { ByteString } from '../bytes/byte-string.ts';
import { CHARACTER_CLASSES, decodeLossless, escapeCharacter } from './alphabet.ts';
import { compileRegExp } from './compile.ts';

export interface WildcardOptions {
  readonly utf8: boolean;
  readonly ignoreCase?: boolean;
  /** If true, wildcards do not match a leading dot, so `*` skips hidden files as it does in the shell. */
  readonly protectsDot?: boolean;
}

const TOKEN = /\[([!^]?)((?:\[:\w+:\]|\\.|[^\\])(?:\[:\w+:\]|\\.|[^\\\]])*)\]|\\?./gsu;
const BRACKET_MEMBER = /\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gsu;

/**
 * Compiles a shell wildcard (`*`, `?`, `[a-z]`, `\`) to a match function, like `fnmatch`. `*` and `?` can match `/`.
 */
export function wildcard(pattern: ByteString, options: WildcardOptions): (name: ByteString) => boolean {
  const { utf8, ignoreCase, protectsDot } = options;
  const expression = compileRegExp(joinAtStars(splitAtStars(decodeLossless(pattern, utf8))), ignoreCase ? 'isu' : 'su');
  const rejectsDot = protectsDot && !/^\\?\./.test(pattern);
  return (name) => !(rejectsDot && name.startsWith('.')) && expression.test(decodeLossless(name, utf8));
}

/**
 * Returns RegExp source that matches a whole name, given the RegExp source of each part between a wildcard's stars. For
 * `a*b*c` the parts are `a`, `b` and `c`, and the result is `^a(?=(.*?b))\1.*c$`.
 */
export function joinAtStars([first = '', ...rest]: readonly string[]): string {
  const last = rest.pop();
  // Match each middle part at its earliest position, which is always good enough, and never retry it. This prevents
  // exponential backtracking on patterns with many stars. `(?=(...))\1` is how JavaScript writes an atomic group.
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
  // A pattern that ends in a lone backslash never matches. `[]` is a RegExp that always fails.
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

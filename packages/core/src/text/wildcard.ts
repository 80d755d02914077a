import { type ByteString, isAscii, toText } from '../io/bytes.ts';
import { characters, INVALID } from './utf8.ts';

export interface WildcardOptions {
  readonly utf8: boolean;
  readonly ignoreCase?: boolean;
  /** Whether a dot that starts a name must be spelled out, as in the shell. */
  readonly protectsDot?: boolean;
}

/** The POSIX character classes, as the inside of a bracket in a Unicode regular expression. */
export const CHARACTER_CLASSES: Readonly<Record<string, string>> = {
  alnum: '\\p{Alphabetic}\\p{Nd}',
  alpha: '\\p{Alphabetic}',
  blank: '\\t \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u205f\\u3000',
  cntrl: '\\p{Cc}\\u2028\\u2029',
  digit: '0-9',
  graph: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}\\xa0\\u2007\\u202f',
  lower: '\\p{Lowercase}',
  print: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}\\p{Zs}',
  punct: '\\p{P}\\p{S}',
  space: '\\t-\\r \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000',
  upper: '\\p{Uppercase}',
  xdigit: '0-9A-Fa-f',
};

const TOKEN = /\[([!^]?)((?:\[:\w+:\]|\\.|[^\\])(?:\[:\w+:\]|\\.|[^\\\]])*)\]|\\?./gsu;
const BRACKET_MEMBER = /\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gsu;

/** Compiles a shell pattern (`*`, `?`, `[a-z]`, `\`) as `fnmatch` reads it. A slash is an ordinary character. */
export function wildcard(pattern: ByteString, options: WildcardOptions): (name: ByteString) => boolean {
  const { utf8, ignoreCase, protectsDot } = options;
  const [first = '', ...rest] = splitAtStars(toMatchable(pattern, utf8));
  const last = rest.pop();
  // The earliest match of each middle part is always good enough, so no pattern can make the engine backtrack far.
  const middle = rest.map((part, index) => `(?=(.*?${part}))\\${index + 1}`).join('');
  const expression = new RegExp(
    `^${first}${middle}${last === undefined ? '' : `.*${last}`}$`,
    ignoreCase ? 'isu' : 'su',
  );
  const rejectsDot = protectsDot && !/^\\?\./.test(pattern);
  return (name) => !(rejectsDot && name.startsWith('.')) && expression.test(toMatchable(name, utf8));
}

/** Text for a regular expression to match, in which each invalid byte is a lone surrogate of its own. */
function toMatchable(bytes: ByteString, utf8: boolean): string {
  if (isAscii(bytes)) return bytes;
  return characters(bytes, utf8)
    .map(({ bytes, codePoint }) =>
      codePoint === INVALID ? String.fromCharCode(0xdc00 + bytes.charCodeAt(0)) : toText(bytes),
    )
    .join('');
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
      // A backslash with nothing after it matches nothing.
      part += token === '?' ? '.' : token === '\\' ? '[]' : literal(token.replace(/^\\/, ''));
    }
  }
  return [...parts, part];
}

function translateMembers(members: string): string {
  return members.replace(BRACKET_MEMBER, (_, name: string | undefined, low: string, high: string = low) => {
    if (name) return Object.hasOwn(CHARACTER_CLASSES, name) ? (CHARACTER_CLASSES[name] as string) : '';
    return (low.codePointAt(0) ?? 0) <= (high.codePointAt(0) ?? 0) ? `${literal(low)}-${literal(high)}` : '';
  });
}

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

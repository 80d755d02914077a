/**
 * One line of an ignore file. It is matched by bytes, a path segment at a time, in at most the product of the two
 * lengths. Git's own matcher, and the libraries that follow it, can take exponential time.
 */
import { type ByteString, b, lowerAscii } from '../bytes/byte-string.ts';
import { CHARACTER_CLASSES, escapeCharacter } from '../pattern/alphabet.ts';
import { compileRegExp } from '../pattern/compile.ts';
import { GLOBSTAR, matchSegments, type Segment } from '../pattern/segments.ts';
import { joinAtStars } from '../pattern/wildcard.ts';

const NO_MATCH = '[]';
/** A bracket, closed or not, or one character with its backslash. */
const TOKEN = /\[([!^]?)((?:\[:[^\]]*:\]|\\.|.)?(?:\[:[^\]]*:\]|\\.|[^\]])*)(\]?)|\\?./gs;
const BRACKET_MEMBER = /\[:([^\]]*):\]|\\?(.)(?:-\\?(.))?/gs;

export class IgnorePattern {
  readonly isNegated: boolean;
  private readonly needsDirectory: boolean;
  private readonly isAnchored: boolean;
  private readonly text: ByteString;
  /** Text that every match holds, in its name and in its directory's path. Where that is missing nothing need be run. */
  readonly nameHint: ByteString;
  readonly directoryHint: ByteString;
  private segments: readonly Segment[] | undefined;

  constructor(
    line: ByteString,
    /** If so, names are to be given in lower case. Git knows the case of ASCII only. */
    private readonly ignoreCase: boolean,
  ) {
    this.isNegated = line.startsWith('!');
    this.needsDirectory = line.endsWith('/');
    const text = line.slice(Number(this.isNegated), this.needsDirectory ? -1 : undefined);
    this.isAnchored = text.includes('/');
    this.text = text.replace(/^\//, '');
    const plain = this.text.replace(TOKEN, (token) => (/^[[?]/.test(token) ? b`*` : token.slice(-1)));
    const hints = ignoreCase ? lowerAscii(plain) : plain;
    const nameStart = hints.lastIndexOf('/') + 1;
    this.nameHint = longestRun(hints.slice(nameStart));
    this.directoryHint = longestRun(hints.slice(0, nameStart));
  }

  /** The names lead from the ignore file's directory to the entry. */
  matches(names: readonly ByteString[], isDirectory: boolean): boolean {
    if (this.needsDirectory && !isDirectory) return false;
    this.segments ??= this.compile();
    const last = this.segments[this.segments.length - 1] as RegExp;
    return (
      last.test(names[names.length - 1] as ByteString) && (!this.isAnchored || matchSegments(this.segments, names))
    );
  }

  private compile(): Segment[] {
    const segments: Segment[] = [];
    let parts = [''];
    const endSegment = (isLast: boolean): void => {
      const isGlobstar = parts.length > 2 && parts.every((part) => part === '');
      // At the end it stands for what is inside, so it takes at least one name.
      if (isGlobstar) segments.push(GLOBSTAR, ...(isLast ? [/^/] : []));
      else segments.push(compileRegExp(joinAtStars(parts), 'su'));
      parts = [''];
    };
    for (const [token, negation, members, close] of this.text.matchAll(TOKEN)) {
      if (token === '/' || token === '\\/') endSegment(false);
      else if (token === '*') parts.push('');
      else if (members === undefined) parts[parts.length - 1] += this.translateCharacter(token);
      else parts[parts.length - 1] += close ? this.translateBracket(members, negation !== '') : NO_MATCH;
    }
    endSegment(true);
    return segments;
  }

  private translateCharacter(token: ByteString): string {
    if (token === '?') return '.';
    if (token === '\\') return NO_MATCH;
    return escapeCharacter(token.length === 1 && this.ignoreCase ? lowerAscii(token) : token.slice(-1));
  }

  /** As in git, a range or a class takes either case if that is ignored, but a single member does not. */
  private translateBracket(members: ByteString, isNegated: boolean): string {
    const sources: string[] = [];
    for (const [, name, low = '', high] of members.matchAll(BRACKET_MEMBER)) {
      const span = name === undefined ? rangeOf(low, high) : CHARACTER_CLASSES.get(name);
      if (span === undefined) return NO_MATCH;
      const inSpan = new RegExp(`[${span}]`, this.ignoreCase ? 'iu' : 'u');
      const limit = name === undefined ? 256 : 128;
      const bytes = Array.from({ length: limit }, (_, code) => String.fromCharCode(code));
      sources.push(...[low, ...bytes.filter((byte) => inSpan.test(byte))].filter(Boolean).map(escapeCharacter));
    }
    return `[${isNegated ? '^' : ''}${sources.join('')}]`;
  }
}

/** The patterns of an ignore file, last first, since the last that matches decides. */
export function parseIgnoreFile(text: ByteString, ignoreCase: boolean): IgnorePattern[] {
  return text
    .replace(/^\xef\xbb\xbf/, '')
    .split('\n')
    .map((line) => withoutTrailingSpaces(line.replace(/\0.*|\r$/s, '')))
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => new IgnorePattern(line, ignoreCase))
    .reverse();
}

/** A space after a backslash stays. */
function withoutTrailingSpaces(line: ByteString): ByteString {
  const [last] = line.match(/\\.| +/gs)?.slice(-1) ?? [];
  return last?.startsWith(' ') && line.endsWith(' ') ? line.slice(0, -last.length) : line;
}

function longestRun(text: ByteString): ByteString {
  return text.split(/[*/]/).reduce((longest, run) => (run.length > longest.length ? run : longest));
}

function rangeOf(low: ByteString, high: ByteString | undefined): string {
  return high !== undefined && low <= high ? `${escapeCharacter(low)}-${escapeCharacter(high)}` : '';
}

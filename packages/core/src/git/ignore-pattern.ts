/**
 * Parses and matches the lines of a `.gitignore` file.
 *
 * A pattern is split at its slashes, and each segment is compiled to a regular expression that matches the bytes of one
 * file name. A `**` segment matches any number of directories. For example, `docs/*.tmp` has the segments `docs` and
 * `*.tmp`, so it matches the path `['docs', 'x.tmp']` but not `['src', 'x.tmp']`. A pattern with no slash, such as
 * `*.tmp`, is tested against the last name only, so it matches at any depth.
 *
 * Matching takes time proportional to the pattern's length times the path's length, at worst. Git's own matcher, and
 * the libraries modelled on it, can take exponential time.
 */
import { type ByteString, b, lowerAscii } from '../bytes/byte-string.ts';
import { CHARACTER_CLASSES, escapeCharacter } from '../pattern/alphabet.ts';
import { compileRegExp } from '../pattern/compile.ts';
import { GLOBSTAR, matchSegments, type Segment } from '../pattern/segments.ts';
import { joinAtStars } from '../pattern/wildcard.ts';

const NO_MATCH = '[]';
/** Matches one token of a pattern: a bracket expression (possibly unclosed), or one possibly escaped character. */
const TOKEN = /\[([!^]?)((?:\[:[^\]]*:\]|\\.|.)?(?:\[:[^\]]*:\]|\\.|[^\]])*)(\]?)|\\?./gs;
/** Matches one member of a bracket expression: a class (`[:upper:]`), a range (`a-z`) or a single character. */
const BRACKET_MEMBER = /\[:([^\]]*):\]|\\?(.)(?:-\\?(.))?/gs;

export class IgnorePattern {
  readonly isNegated: boolean;
  private readonly needsDirectory: boolean;
  private readonly isAnchored: boolean;
  private readonly text: ByteString;
  /**
   * Literal text that the file name of every match must contain: `.tmp` for `docs/*.tmp`. Callers check for it first,
   * to avoid compiling and running the regular expressions.
   */
  readonly nameLiteral: ByteString;
  /** Literal text that the directory path of every match must contain: `docs` for `docs/*.tmp`. */
  readonly directoryLiteral: ByteString;
  private segments: readonly Segment[] | undefined;

  constructor(
    line: ByteString,
    /** Whether to ignore ASCII case (git folds no other letters). If true, callers must pass lower-cased names. */
    private readonly ignoreCase: boolean,
  ) {
    this.isNegated = line.startsWith('!');
    this.needsDirectory = line.endsWith('/');
    const text = line.slice(Number(this.isNegated), this.needsDirectory ? -1 : undefined);
    this.isAnchored = text.includes('/');
    this.text = text.replace(/^\//, '');
    const plain = this.text.replace(TOKEN, (token) => (/^[[?]/.test(token) ? b`*` : token.slice(-1)));
    const literals = ignoreCase ? lowerAscii(plain) : plain;
    const nameStart = literals.lastIndexOf('/') + 1;
    this.nameLiteral = longestLiteral(literals.slice(nameStart));
    this.directoryLiteral = longestLiteral(literals.slice(0, nameStart));
  }

  /** Tests a path against the pattern. `names` are the path's components, relative to the ignore file's directory. */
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
      // A trailing `**` matches the contents of a directory but not the directory itself, so require one more name.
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

  /**
   * Translates a bracket expression to a regular expression class. As in git, ignoring case affects ranges and classes
   * but not single characters: `[A-C]` then matches `b`, but `[B]` does not.
   */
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

/** Parses an ignore file. Returns its patterns in reverse order, because the last matching line takes precedence. */
export function parseIgnoreFile(text: ByteString, ignoreCase: boolean): IgnorePattern[] {
  return text
    .replace(/^\xef\xbb\xbf/, '')
    .split('\n')
    .map((line) => withoutTrailingSpaces(line.replace(/\0.*|\r$/s, '')))
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => new IgnorePattern(line, ignoreCase))
    .reverse();
}

/** Removes the trailing spaces of a line, except a space that is escaped with a backslash. */
function withoutTrailingSpaces(line: ByteString): ByteString {
  const [last] = line.match(/\\.| +/gs)?.slice(-1) ?? [];
  return last?.startsWith(' ') && line.endsWith(' ') ? line.slice(0, -last.length) : line;
}

function longestLiteral(text: ByteString): ByteString {
  return text.split(/[*/]/).reduce((longest, run) => (run.length > longest.length ? run : longest));
}

function rangeOf(low: ByteString, high: ByteString | undefined): string {
  return high !== undefined && low <= high ? `${escapeCharacter(low)}-${escapeCharacter(high)}` : '';
}

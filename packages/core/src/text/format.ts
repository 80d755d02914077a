/**
 * Compiles formats with `%` directives, as used by `ccfind -printf` and `scry -c`.
 *
 * A format is parsed once into a list of functions, one for each directive or run of literal text. The tool then calls
 * the functions for each file (the "subject") and joins the results. For example, scry compiles `%-6s|%n` to three:
 *
 *   %-6s    returns the file's size, padded to six columns
 *   |       returns "|"
 *   %n      returns the file's name
 *
 * For a file `a.txt` of 120 bytes, the output is `120   |a.txt`. Each tool supplies its own table of directives.
 */
import type { ByteString } from '../bytes/byte-string.ts';
import { decodeEscapes, type EscapeSyntax } from './escapes.ts';
import { type FormatSpec, formatNumber, formatText, parseFormatSpec } from './printf.ts';

/**
 * A function that produces one piece of a format's output, for one directive or run of literal text. `subject` is the
 * thing being described, usually a file.
 */
export type FormatPart<Subject> = (subject: Subject) => ByteString;

/** The definition of one `%` directive: its help text, and how to produce its output. */
export interface Directive<Subject, Shared> {
  readonly help: string;
  /**
   * Returns the function that formats this directive for one file. `shared` holds the tool's helpers that all files
   * use, such as its lookup of user and group names.
   */
  compile(spec: FormatSpec, shared: Shared): FormatPart<Subject>;
}

export type Directives<Subject, Shared> = Readonly<Record<string, Directive<Subject, Shared>>>;

interface FormatSyntax<Subject> {
  /** Matches the flag characters allowed between the `%` and the width, such as `-` in `%-6s`. */
  readonly flags: RegExp;
  /**
   * Matches a directive's name, such as `s` in `%-6s`. It must also match the empty string, for a format that ends in
   * `%`.
   */
  readonly name: RegExp;
  /** The backslash escapes to decode in literal text. If undefined, a backslash is an ordinary character. */
  readonly escapes: EscapeSyntax | undefined;
  /** Compiles one directive. `token` is its full source text, such as `%-6s`. */
  directive(name: ByteString, spec: FormatSpec, token: ByteString): FormatPart<Subject>;
}

export function compileFormat<Subject>(format: ByteString, syntax: FormatSyntax<Subject>): FormatPart<Subject>[] {
  const { flags, name, escapes } = syntax;
  const plain = escapes ? /(?:\\.|[^%])+/ : /[^%]+/;
  const tokens = new RegExp(String.raw`%(${flags.source})(\d*)(?:\.(\d*))?(${name.source})|${plain.source}`, 'gs');
  const pieces: FormatPart<Subject>[] = [];
  for (const [token, flags, width = '', precision, name = ''] of format.matchAll(tokens)) {
    if (flags !== undefined) {
      pieces.push(syntax.directive(name, parseFormatSpec(flags, width, precision), token));
      continue;
    }
    const { bytes, hasStopped } = escapes ? decodeEscapes(token, escapes) : { bytes: token, hasStopped: false };
    pieces.push(() => bytes);
    if (hasStopped) break;
  }
  return pieces;
}

/** Defines a directive that is formatted like printf's `%s`. If `read` returns a number, it is treated as a string. */
export function textDirective<Subject, Shared>(
  help: string,
  read: (subject: Subject, shared: Shared) => ByteString | number | bigint,
): Directive<Subject, Shared> {
  return {
    help,
    compile: (spec, shared) => (subject) => {
      const value = read(subject, shared);
      return formatText(typeof value === 'string' ? value : String(value), spec);
    },
  };
}

export function numberDirective<Subject, Shared>(
  help: string,
  read: (subject: Subject, shared: Shared) => number | bigint,
  radix = 10,
): Directive<Subject, Shared> {
  return { help, compile: (spec, shared) => (subject) => formatNumber(read(subject, shared), spec, radix) };
}

/** Converts a table of directives to `[term, meaning]` rows for help and the man page. */
export function describeDirectives(directives: Directives<never, never>): Array<[term: string, meaning: string]> {
  return Object.entries(directives).map(([name, { help }]) => [`%${name}`, help]);
}

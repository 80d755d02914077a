/** Formats with `%` directives, as `ccfind -printf` and `scry -c` take them. */
import type { ByteString } from '../bytes/byte-string.ts';
import { decodeEscapes, type EscapeSyntax } from './escapes.ts';
import { type FormatSpec, formatNumber, formatText, parseFormatSpec } from './printf.ts';

/** A part of a compiled format. */
export type FormatPart<Subject> = (subject: Subject) => ByteString;

/** One row of a table of directives, from which come both the output and the manual. */
export interface Directive<Subject, Shared> {
  readonly help: string;
  /** `shared` is what the tool has for all subjects alike. */
  compile(spec: FormatSpec, shared: Shared): FormatPart<Subject>;
}

export type Directives<Subject, Shared> = Readonly<Record<string, Directive<Subject, Shared>>>;

interface FormatSyntax<Subject> {
  /** What may stand between the `%` and the width. */
  readonly flags: RegExp;
  /** What names a directive. It is empty at the end of the format. */
  readonly name: RegExp;
  /** Without this, a backslash is an ordinary character. */
  readonly escapes: EscapeSyntax | undefined;
  /** `token` is the whole directive, as it was typed. */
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

/** A directive that prints text, or a number that is laid out as text. */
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

/** A table of directives as the manual lists it. */
export function describeDirectives(directives: Directives<never, never>): Array<[term: string, meaning: string]> {
  return Object.entries(directives).map(([name, { help }]) => [`%${name}`, help]);
}

import type { ByteString } from '@tools/core/bytes';
import type { Glossary } from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import { C_ESCAPE_HELP, compileFormat, describeDirectives, type FormatPart, quoteValue } from '@tools/core/text';
import type { Candidate } from '../gather/candidate.ts';
import { DIRECTIVES, TIME_FIELDS, TIME_NAMES, timePartDirective } from './directives.ts';
import type { PrintContext } from './printer.ts';

/** Compiles the FORMAT of `-printf` or `-fprintf` to a function that returns the output for one file. */
export function compilePrintf(primary: string, format: ByteString, shared: PrintContext): FormatPart<Candidate> {
  const verbatim = (token: ByteString): ByteString => {
    shared.context.warn(
      `${primary}: ${quoteValue(token)} is not a known directive or escape, so it is printed unchanged`,
    );
    return token;
  };
  const pieces = compileFormat<Candidate>(format, {
    flags: /[-+ #0]*/,
    name: /[ABCT].|.?/,
    escapes: { octal: /[0-7]{1,3}/, stopsAtC: true, unknown: verbatim },
    directive(name, spec, token) {
      if (name === '')
        throw new UsageError(`${primary}: the format ends in an unfinished % directive; write %% for a percent sign`);
      if ('([{'.includes(name))
        throw new UsageError(`${primary}: ${quoteValue(token)} is not a valid directive; write %% for a percent sign`);
      const directive = DIRECTIVES[name] ?? timePartDirective(name);
      if (directive) return directive.compile(spec, shared);
      const text = verbatim(token);
      return () => text;
    },
  });
  return (file) => pieces.reduce<ByteString>((text, piece) => text.concat(piece(file)), '');
}

export function describeFormat(): Glossary {
  const timeParts = Object.entries(TIME_FIELDS).map(([letter, field]): [string, string] => [
    `%${letter}k`,
    `the ${TIME_NAMES[field]} in format k, as in %${letter}Y for the year`,
  ]);
  return {
    heading: 'In the FORMAT of -printf (flags, width and precision work as in printf)',
    rows: [
      ...describeDirectives(DIRECTIVES),
      ...timeParts,
      [
        'k',
        "the time format in %Ak, %Bk, %Ck and %Tk: a strftime letter such as Y, m or d; '@' for seconds since 1970; or '+' for date and time",
      ],
      ...C_ESCAPE_HELP,
      ['\\NNN', 'the byte with the octal value NNN'],
      ['\\c', 'skip the rest of the FORMAT'],
    ],
  };
}

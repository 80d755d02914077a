import { type ByteString, b } from '@tools/core/bytes';
import { UsageError } from '@tools/core/io';
import { compileFormat, type Directives, digitGrouper, type FormatPart, quoteValue } from '@tools/core/text';
import type { TimeFormat } from '@tools/core/time';
import type { PrintContext } from './printer.ts';

/** What the directives of a template share. */
export interface FormatContext extends PrintContext {
  quoteName(name: ByteString): ByteString;
  readonly formatTime: TimeFormat;
}

export const TERSE_FILE = '%n %s %b %f %u %g %D %i %h %t %T %X %Y %Z %W %o';
export const TERSE_FILE_SYSTEM = '%n %i %l %t %s %S %b %f %a %c %d';

/** Backslash escapes are read if `onBadEscape` is given, which hears of those that mean nothing. */
export function compileTemplate<Subject>(
  template: ByteString,
  directives: Directives<Subject, FormatContext>,
  shared: FormatContext,
  onBadEscape?: (sequence: ByteString) => void,
): FormatPart<Subject>[] {
  const unknown = (sequence: ByteString): ByteString => {
    onBadEscape?.(sequence);
    return sequence.slice(1) || sequence;
  };
  return compileFormat(template, {
    flags: /[-+ #0'I]*/,
    name: /[HL][dr]|.?/,
    escapes: onBadEscape && { octal: /[0-7]{1,3}/, hex: /x[\da-fA-F]{1,2}/, letters: { e: '\x1b', '"': '"' }, unknown },
    directive(name, spec, token) {
      if (token === '%' || token === '%%') return () => b`%`;
      if (name === '' || name === '%') return () => refuse(token);
      const localized = spec.flags.includes("'") ? { ...spec, localize: digitGrouper(shared.context.locale) } : spec;
      return directives[name]?.compile(localized, shared) ?? (() => b`?${name.slice(1)}`);
    },
  });
}

/** As in GNU, what comes before a bad directive is still printed. */
function refuse(token: ByteString): never {
  throw new UsageError(`${quoteValue(token)} is not a directive`);
}

import { type ByteString, b } from '@tools/core/bytes';
import { UsageError } from '@tools/core/io';
import { compileFormat, type Directives, digitGrouper, type FormatPart, quoteValue } from '@tools/core/text';
import type { TimeFormat } from '@tools/core/time';
import type { PrintContext } from './printer.ts';

/** The helpers available to every `%` directive of a format. */
export interface FormatContext extends PrintContext {
  quoteName(name: ByteString): ByteString;
  readonly formatTime: TimeFormat;
}

export const TERSE_FILE = '%n %s %b %f %u %g %D %i %h %t %T %X %Y %Z %W %o';
export const TERSE_FILE_SYSTEM = '%n %i %l %t %s %S %b %f %a %c %d';

/**
 * Compiles a stat format such as `%s %n` into functions that each produce one piece of the output.
 *
 * To interpret backslash escapes, as `--printf` does, pass `onBadEscape`, which is called for each unknown escape.
 */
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
      if (name === '' || name === '%') return () => throwBadDirective(token);
      const localized = spec.flags.includes("'") ? { ...spec, localize: digitGrouper(shared.context.locale) } : spec;
      return directives[name]?.compile(localized, shared) ?? (() => b`?${name.slice(1)}`);
    },
  });
}

/**
 * Throws the error for an invalid directive. This runs while printing, not while compiling the format, because GNU stat
 * still prints the text before the directive.
 */
function throwBadDirective(token: ByteString): never {
  throw new UsageError(`${quoteValue(token)} is not a valid format directive; write %% for a percent sign`);
}

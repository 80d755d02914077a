import { type ByteString, b } from '@tools/core/bytes';
import { type Context, readList } from '@tools/core/cli';
import { type LineEnd, UsageError } from '@tools/core/io';
import type { Arguments } from '../flags.ts';
import type { Translation } from '../pcre/index.ts';

export interface PatternSettings {
  readonly patterns: readonly ByteString[];
  readonly dialect: 'basic' | 'extended' | 'fixed' | 'perl';
  /** The -P pattern translated to JavaScript regular expressions. Undefined without -P. */
  readonly translation?: Translation;
  readonly ignoreCase: boolean;
  readonly scope: 'anywhere' | 'word' | 'line';
  readonly utf8: boolean;
  readonly lineEnd: LineEnd;
}

export function patternSettings(args: Arguments, context: Context): PatternSettings {
  const { options, operands, optionsInOrder } = args;
  const dialects = new Set(optionsInOrder.filter(({ name }) => name === 'dialect').map(({ value }) => value));
  if (dialects.size > 1) {
    throw new UsageError(
      dialects.has(b`perl`) ? '-P: cannot be used with -E, -F or -G' : 'only one of -E, -F and -G can be used',
    );
  }
  if (!hasPatternFlag(args) && operands.length === 0) throw new UsageError('needs a pattern');
  const typed = hasPatternFlag(args) ? (options.regexp ?? []) : operands.slice(0, 1);
  const listed = (options.file ?? []).flatMap((path) => readList(path, '\n', context));
  const wordScope = options['word-regexp'] ? 'word' : 'anywhere';
  return {
    patterns: [...new Set(typed.flatMap((patterns) => patterns.split('\n')).concat(listed))],
    dialect: options.dialect ?? 'basic',
    ignoreCase: options.case === 'ignore',
    scope: options['line-regexp'] ? 'line' : wordScope,
    utf8: context.locale.utf8 || options.encoding !== undefined,
    lineEnd: options['null-data'] ? '\0' : '\n',
  };
}

/** Returns whether input is matched as UTF-8. A -P pattern that starts with `(*UTF)` selects UTF-8 in any locale. */
export function readsUtf8({ translation, utf8 }: PatternSettings): boolean {
  return translation?.utf8 ?? utf8;
}

/** Returns whether -e or -f was given. If neither was, the first operand is the pattern. */
export function hasPatternFlag({ options }: Arguments): boolean {
  return options.regexp !== undefined || options.file !== undefined;
}

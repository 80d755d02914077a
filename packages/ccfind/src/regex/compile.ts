/** Bundled apart, as `#regex`, so that only `-regex` pays for loading the parser. */
import type { ByteString } from '@tools/core/bytes';
import type { Platform } from '@tools/core/path';
import { between, type MatchOptions, readRegex, regexWithSlashes, toRegExp } from '@tools/core/pattern';
import type { Syntax } from './syntaxes.ts';
import { toExtended } from './translate.ts';

/** This bundle's own copy of the class, which the tool would not know. */
export { ToolError as PatternError } from '@tools/core/io';

/** The expression for the whole of a path whose separators have all been made `/`. */
export function compileRegex(pattern: ByteString, syntax: Syntax, options: MatchOptions, platform: Platform): RegExp {
  const translate = (text: string): string => toExtended(text, syntax);
  const tree = readRegex(pattern, { dialect: 'extended', utf8: options.utf8, translate });
  return toRegExp(between('start', regexWithSlashes(tree, platform), 'end'), options);
}

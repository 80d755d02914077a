/**
 * Compiles the patterns of `-regex` and `-iregex`. This module is a separate bundle (`#regex` in package.json), so that
 * other searches do not load the regex parser.
 */
import type { ByteString } from '@tools/core/bytes';
import type { Platform } from '@tools/core/path';
import {
  betweenAssertions,
  escapeCharacter,
  type MatchOptions,
  type RegexNode,
  readRegex,
  toRegExp,
} from '@tools/core/pattern';
import type { Syntax } from './syntaxes.ts';
import { toExtended } from './translate.ts';

/**
 * Exported so that the caller can catch pattern errors with `instanceof`. This module is bundled separately, so its
 * ToolError is a different class from the one in the main bundle.
 */
export { ToolError as PatternError } from '@tools/core/io';

/** Compiles a `-regex` pattern to a RegExp that must match a whole path. The path must use `/` as its separator. */
export function compileRegex(pattern: ByteString, syntax: Syntax, options: MatchOptions, platform: Platform): RegExp {
  const translate = (text: string): string => toExtended(text, syntax);
  const tree = readRegex(pattern, { dialect: 'extended', utf8: options.utf8, translate });
  return toRegExp(betweenAssertions('start', regexWithSlashes(tree, platform), 'end'), options);
}

/**
 * On Windows, rewrites a parsed regex so that a literal backslash matches `/`, because paths are converted to forward
 * slashes before matching. On other platforms, returns the regex unchanged.
 */
export function regexWithSlashes(node: RegexNode, platform: Platform): RegexNode {
  if (platform !== 'win32') return node;
  if (node.kind === 'char') return node.char === '\\' ? { ...node, char: '/' } : node;
  if (node.kind === 'set' && node.members.includes(escapeCharacter('\\'))) {
    return { ...node, members: node.members + escapeCharacter('/') };
  }
  if ('items' in node) return { ...node, items: node.items.map((item) => regexWithSlashes(item, platform)) };
  return 'item' in node ? { ...node, item: regexWithSlashes(node.item, platform) } : node;
}

/** Bundled apart, as `#regex`, so that only `-regex` pays for loading the parser. */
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

/** This bundle's own copy of the class, which the tool would not know. */
export { ToolError as PatternError } from '@tools/core/io';

/** The expression for the whole of a path whose separators have all been made `/`. */
export function compileRegex(pattern: ByteString, syntax: Syntax, options: MatchOptions, platform: Platform): RegExp {
  const translate = (text: string): string => toExtended(text, syntax);
  const tree = readRegex(pattern, { dialect: 'extended', utf8: options.utf8, translate });
  return toRegExp(betweenAssertions('start', regexWithSlashes(tree, platform), 'end'), options);
}

/** An expression for a path in which every separator has been made a `/`. */
export function regexWithSlashes(node: RegexNode, platform: Platform): RegexNode {
  if (platform !== 'win32') return node;
  if (node.kind === 'char') return node.char === '\\' ? { ...node, char: '/' } : node;
  if (node.kind === 'set' && node.members.includes(escapeCharacter('\\'))) {
    return { ...node, members: node.members + escapeCharacter('/') };
  }
  if ('items' in node) return { ...node, items: node.items.map((item) => regexWithSlashes(item, platform)) };
  return 'item' in node ? { ...node, item: regexWithSlashes(node.item, platform) } : node;
}

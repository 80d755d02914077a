/** Patterns for whole paths. On Windows either separator matches either. */
import type { ByteString } from '../bytes/byte-string.ts';
import type { Platform } from '../path/parts.ts';
import { comparablePath, patternReadings } from '../path/patterns.ts';
import { literal } from './alphabet.ts';
import type { RegexNode } from './syntax.ts';
import { type WildcardOptions, wildcard } from './wildcard.ts';

export function pathWildcard(
  pattern: ByteString,
  options: WildcardOptions,
  platform: Platform,
): (path: ByteString) => boolean {
  const readings = patternReadings(pattern, platform).map((reading) => wildcard(reading, options));
  return (path) => readings.some((matches) => matches(comparablePath(path, platform)));
}

/** An expression for a path in which every separator has been made a `/`. */
export function regexWithSlashes(node: RegexNode, platform: Platform): RegexNode {
  if (platform !== 'win32') return node;
  if (node.kind === 'char') return node.char === '\\' ? { ...node, char: '/' } : node;
  if (node.kind === 'set' && node.members.includes(literal('\\'))) {
    return { ...node, members: node.members + literal('/') };
  }
  if ('items' in node) return { ...node, items: node.items.map((item) => regexWithSlashes(item, platform)) };
  return 'item' in node ? { ...node, item: regexWithSlashes(node.item, platform) } : node;
}

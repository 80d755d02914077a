import type { ByteString } from '@tools/core/bytes';
import {
  childrenOf,
  decodeLossless,
  hasBackreference,
  type ParseOptions,
  type RegexNode,
  readRegex,
} from '@tools/core/pattern';
import type { PatternSettings } from '../settings/patterns.ts';
import { literalOf } from './literals.ts';

const MAX_GROUP_SIZE = 100;
const MAX_GROUPED_SIZE = 200;

/** Whatever might be an operator in some dialect. Most lines of a long list have none, and need no parsing. */
const MAY_BE_OPERATOR = /[\\^$.*+?()[{|]/;

/** Everything that a line may match: each branch of each pattern. */
export interface Alternatives {
  /** The branches that are plain text. */
  readonly words: readonly string[];
  readonly expressions: readonly RegexNode[];
}

export function readAlternatives(settings: PatternSettings, onDanglingRepeat: () => void): Alternatives {
  const { patterns, dialect, utf8, ignoreCase } = settings;
  const words: string[] = [];
  const expressions: RegexNode[] = [];
  let hasDanglingRepeat = false;
  const options: ParseOptions = {
    dialect: dialect === 'extended' ? dialect : 'basic',
    utf8,
    ignoreCase,
    onDanglingRepeat() {
      hasDanglingRepeat = true;
    },
  };
  const addExpression = (pattern: ByteString): void => {
    const node = readRegex(pattern, options);
    for (const branch of node.kind === 'alternation' && !hasBackreference(node) ? node.items : [node]) {
      const word = literalOf(branch);
      if (word) words.push(word);
      else expressions.push(branch);
    }
  };
  for (const pattern of patterns) {
    if (pattern !== '' && (dialect === 'fixed' || !MAY_BE_OPERATOR.test(pattern)))
      words.push(decodeLossless(pattern, utf8));
    else addExpression(pattern);
  }
  if (hasDanglingRepeat) onDanglingRepeat();
  return { words, expressions };
}

/** Few large expressions search faster than many small ones. Those that refer back keep their own group numbers. */
export function inGroups(alternatives: readonly RegexNode[]): RegexNode[] {
  const staysApart = (node: RegexNode): boolean => hasBackreference(node) || sizeOf(node) > MAX_GROUPED_SIZE;
  const groups = alternatives.filter(staysApart);
  for (const rest = alternatives.filter((node) => !staysApart(node)); rest.length > 0; ) {
    const items = rest.splice(0, MAX_GROUP_SIZE);
    groups.push({ kind: items.length > 1 ? 'alternation' : 'sequence', items });
  }
  return groups;
}

function sizeOf(node: RegexNode): number {
  return childrenOf(node).reduce((size, child) => size + sizeOf(child), 1);
}

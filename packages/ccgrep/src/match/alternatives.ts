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

/** The most branches that `inGroups` joins into one alternation. */
const MAX_GROUP_SIZE = 100;
/** The most syntax nodes that a branch may have and still be joined with other branches. */
const MAX_GROUPED_SIZE = 200;

/**
 * Matches any character that is an operator in basic or extended syntax. A pattern with none is a literal and needs no
 * parsing, which saves time on long pattern lists.
 */
const MAY_BE_OPERATOR = /[\\^$.*+?()[{|]/;

/** The top-level branches of all patterns. `cat|do+g` has the literal `cat` and the expression `do+g`. */
export interface Alternatives {
  /** The branches that are plain text, with no operators. */
  readonly literals: readonly string[];
  readonly expressions: readonly RegexNode[];
}

export function readAlternatives(settings: PatternSettings, onDanglingRepeat: () => void): Alternatives {
  const { patterns, dialect, utf8, ignoreCase } = settings;
  const literals: string[] = [];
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
      const literal = literalOf(branch);
      if (literal) literals.push(literal);
      else expressions.push(branch);
    }
  };
  for (const pattern of patterns) {
    if (pattern !== '' && (dialect === 'fixed' || !MAY_BE_OPERATOR.test(pattern)))
      literals.push(decodeLossless(pattern, utf8));
    else addExpression(pattern);
  }
  if (hasDanglingRepeat) onDanglingRepeat();
  return { literals, expressions };
}

/**
 * Joins small branches into alternations, because a few large expressions search faster than many small ones. A branch
 * with a back-reference stays separate, so that its group numbers remain valid.
 */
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

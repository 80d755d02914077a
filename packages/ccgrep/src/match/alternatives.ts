import type { ByteString } from '@tools/core/io';
import { childrenOf, type RegexNode, readRegex, toMatchable } from '@tools/core/pattern';
import type { PatternSettings } from '../settings.ts';
import { refersBack } from './analysis.ts';
import { literalOf, toTries } from './literals.ts';

const EXPRESSIONS_IN_A_GROUP = 100;
const LARGEST_TO_GROUP = 200;

/** Everything that a line may match: each branch of each pattern, with the plain words gathered into tries. */
export function readAlternatives(settings: PatternSettings, onIdleRepeat: () => void): RegexNode[] {
  const { patterns, dialect, utf8, ignoreCase } = settings;
  if (dialect === 'fixed')
    return toTries(
      patterns.map((pattern) => toMatchable(pattern, utf8)),
      ignoreCase,
    );
  const branches = patterns
    .map((pattern) => readRegex(ignoreCase ? withoutCasedClasses(pattern) : pattern, { dialect, utf8, onIdleRepeat }))
    .flatMap((node) => (node.kind === 'choice' && !refersBack(node) ? node.items : [node]));
  const words = branches.flatMap((branch) => literalOf(branch) ?? []);
  return branches.filter((branch) => literalOf(branch) === undefined).concat(toTries(words, ignoreCase));
}

/** Few large expressions search faster than many small ones. Those that refer back keep their own group numbers. */
export function inGroups(alternatives: readonly RegexNode[]): RegexNode[] {
  const staysApart = (node: RegexNode): boolean => refersBack(node) || sizeOf(node) > LARGEST_TO_GROUP;
  const groups = alternatives.filter(staysApart);
  for (const rest = alternatives.filter((node) => !staysApart(node)); rest.length > 0; ) {
    const items = rest.splice(0, EXPRESSIONS_IN_A_GROUP);
    groups.push({ kind: items.length > 1 ? 'choice' : 'sequence', items });
  }
  return groups;
}

function sizeOf(node: RegexNode): number {
  return childrenOf(node).reduce((size, child) => size + sizeOf(child), 1);
}

/** Without case, GNU takes either class for all letters, even those of scripts that have no case. */
function withoutCasedClasses(pattern: ByteString): ByteString {
  return pattern.replace(/\[:(upper|lower):\]/g, '[:alpha:]');
}

/**
 * Gives back-references their POSIX meaning in a JavaScript RegExp.
 *
 * In POSIX, a back-reference to a group that did not take part in the match fails. In JavaScript it matches the empty
 * string. So `^(-)?a\1$` should reject "a", but a plain RegExp accepts it.
 *
 * Testing whether the group is empty is not enough, because a group can take part and still capture nothing. So a group
 * that might be skipped is followed by a marker: a look-around that captures one neighbouring character of the input.
 * The back-reference first checks that the marker is not empty. In outline, `(-)?a\1` becomes:
 *
 *   (?:(?<group1>-)MARKER)?a(?=MARKER_IS_NOT_EMPTY)\k<group1>
 *
 * On "-a-" the marker captures "a", so the check passes. On "a" the group and its marker are skipped, so it fails.
 */
import { canBeEmpty, childrenOf, hasBackreference, type RegexNode, someNode } from './syntax.ts';

/**
 * Returns RegExp source for a marker, which records that capture group `id` took part in the match. `source` goes right
 * after the group and captures the next input character, or the previous one at the end of the input. `text` is a
 * back-reference to that character, so it is empty if the group was skipped.
 */
export function groupMarker(id: number): { source: string; text: string } {
  return {
    source: `(?=(?<after${id}>[^])|(?<=(?<before${id}>[^]))|)`,
    text: `\\k<after${id}>\\k<before${id}>`,
  };
}

/**
 * Returns RegExp source, for use inside a look-ahead, that succeeds only if the back-references in `references` are not
 * empty. An empty back-reference matches everywhere, so the source looks for a position where they fail to match:
 * either here, or after a run of the next character. `runName` is an unused group name for capturing that character.
 */
export function nonEmptySource(references: string, runName: string): string {
  return `(?!${references})|(?<${runName}>[^])\\k<${runName}>*(?!${references})`;
}

/** Finds which groups of a pattern are used by back-references, and generates the RegExp source for both. */
export class References {
  private readonly referenced = new Set<number>();
  /** The numbers of the groups that may have been skipped when a back-reference to them is reached, as in `(a)?\1`. */
  private readonly optional = new Set<number>();
  /** The numbers of the groups that can take part in matching an empty input, where a marker has nothing to capture. */
  private readonly matchEmptyInput = new Set<number>();
  private checkCount = 0;

  constructor(root: RegexNode) {
    if (hasBackreference(root)) this.findOptionalGroups(root, new Set(), true);
  }

  groupSource(number: number, source: string): string {
    if (!this.referenced.has(number)) return source;
    return `(?<group${number}>${source})${this.optional.has(number) ? groupMarker(number).source : ''}`;
  }

  referenceSource(number: number): string {
    const reference = `\\k<group${number}>`;
    if (!this.optional.has(number)) return reference;
    const inEmptyText = this.matchEmptyInput.has(number) ? '|^$' : '';
    return `(?=${nonEmptySource(groupMarker(number).text, `run${++this.checkCount}`)}${inEmptyText})${reference}`;
  }

  /**
   * Returns true if the repeated `item` can match the empty string and contains a referenced group, as in `(a*)*b\1`.
   * JavaScript rejects an optional iteration that matches nothing, so a plain repeat could never set the group to "".
   */
  needsEmptyIteration(item: RegexNode): boolean {
    const isReferenced = (node: RegexNode): boolean => node.kind === 'group' && this.referenced.has(node.number);
    return this.referenced.size > 0 && canBeEmpty(item) && someNode(item, isReferenced);
  }

  /**
   * Walks the tree and records which groups are referenced and which of those may be skipped. `alwaysMatched` is the
   * set of groups that are sure to have matched before `node`; the groups that `node` always matches are added to it.
   */
  private findOptionalGroups(node: RegexNode, alwaysMatched: Set<number>, isInEmpty: boolean): void {
    const matchesEmptyInput = isInEmpty && canBeEmpty(node);
    const maySkip = node.kind === 'alternation' || (node.kind === 'repeat' && node.min === 0);
    for (const child of childrenOf(node))
      this.findOptionalGroups(child, maySkip ? new Set(alwaysMatched) : alwaysMatched, matchesEmptyInput);
    // Back-references only go from \1 to \9, so higher groups need no tracking.
    if (node.kind === 'group' && node.number <= 9) alwaysMatched.add(node.number);
    if (node.kind === 'group' && matchesEmptyInput) this.matchEmptyInput.add(node.number);
    if (node.kind !== 'backreference') return;
    this.referenced.add(node.group);
    if (!alwaysMatched.has(node.group)) this.optional.add(node.group);
  }
}

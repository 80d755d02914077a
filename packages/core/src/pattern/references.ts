/**
 * Gives back-references their POSIX meaning in a JavaScript RegExp.
 *
 * In POSIX, a back-reference to a group that did not take part in the match fails. In JavaScript it matches the empty
 * string. So `^(-)?a\1$` should reject "a", but a plain RegExp accepts it.
 *
 * Testing whether the group is empty is not enough, because a group can take part and still capture nothing. So a group
 * that might be skipped is followed by a marker: a look-around that captures one neighbouring character of the input.
 * The back-reference first checks that the marker is not empty. Roughly, `(-)?a\1` becomes:
 *
 *   (?:(?<group1>-)MARKER)?a(?=MARKER_IS_NOT_EMPTY)\k<group1>
 *
 * On "-a-" the marker captures "a", so the check passes. On "a" the group and its marker are skipped, so it fails.
 */
import { canBeEmpty, childrenOf, hasBackreference, type RegexNode, someNode } from './syntax.ts';

/**
 * Returns RegExp source for telling a skipped capture group from one that matched the empty string.
 *
 * Put `source` right after group `id`. It captures the next input character (the previous one at the end of the input)
 * without consuming it. `text` is a back-reference to that character, so it is empty if the group was skipped.
 */
export function groupMarker(id: number): { source: string; text: string } {
  return {
    source: `(?=(?<after${id}>[^])|(?<=(?<before${id}>[^]))|)`,
    text: `\\k<after${id}>\\k<before${id}>`,
  };
}

/**
 * Returns look-ahead source that checks that the back-references in `references` hold some text.
 *
 * An empty back-reference matches everywhere, so one failure to match proves that it is not empty. Two positions are
 * tried: the current one, and the end of the run of identical characters that starts there. For example, a captured "a"
 * matches at the start of "aab" but fails before the "b". `runName` must be an unused group name.
 */
export function nonEmptySource(references: string, runName: string): string {
  return `(?!${references})|(?<${runName}>[^])\\k<${runName}>*(?!${references})`;
}

/** Generates the RegExp source for a pattern's back-references and for the groups that they refer to. */
export class References {
  private readonly referenced = new Set<number>();
  /** The numbers of the referenced groups that a match can skip, such as group 1 in `(a)?\1`. */
  private readonly optional = new Set<number>();
  /**
   * The numbers of the groups that can match when the whole input is empty, as in `(a*)?\1`. They are a special case,
   * because the check for a skipped group (`groupMarker`) needs at least one input character.
   */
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
   * Returns true if repeating `item` needs a workaround for a back-reference. For example, `^(a*)*b\1$` should match
   * "ab": the group matches "a" and then "", so `\1` is empty. JavaScript never makes that extra, empty iteration.
   */
  needsEmptyIteration(item: RegexNode): boolean {
    const isReferenced = (node: RegexNode): boolean => node.kind === 'group' && this.referenced.has(node.number);
    return this.referenced.size > 0 && canBeEmpty(item) && someNode(item, isReferenced);
  }

  /**
   * Walks the tree to find the groups that back-references use, and which of those a match can skip.
   *
   * `alwaysMatched` holds the groups that are certain to have matched so far. It is updated as the walk goes on.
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

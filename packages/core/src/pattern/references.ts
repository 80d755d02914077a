/**
 * Back-references for V8. In POSIX, one to a group that took no part in the match fails; in JavaScript it matches
 * nothing and goes on. So a group that might take no part also captures a character beside it, as its witness, and a
 * reference first checks that the witness is not empty.
 */
import { canBeEmpty, childrenOf, hasBackreference, type RegexNode, someNode } from './syntax.ts';

/** What captures a group's witness, and what matches it again. */
export function groupMarker(id: number): { source: string; text: string } {
  return {
    source: `(?=(?<after${id}>[^])|(?<=(?<before${id}>[^]))|)`,
    text: `\\k<after${id}>\\k<before${id}>`,
  };
}

/** For a look-ahead: whether references hold any text. Only empty ones match both here and past a run of the next character. */
export function nonEmptySource(references: string, runName: string): string {
  return `(?!${references})|(?<${runName}>[^])\\k<${runName}>*(?!${references})`;
}

export class References {
  private readonly referenced = new Set<number>();
  /** Those that a reference can be reached without. */
  private readonly optional = new Set<number>();
  private readonly fitEmptyText = new Set<number>();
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
    const inEmptyText = this.fitEmptyText.has(number) ? '|^$' : '';
    return `(?=${nonEmptySource(groupMarker(number).text, `run${++this.checkCount}`)}${inEmptyText})${reference}`;
  }

  /** JavaScript lets no optional iteration of a repeat match nothing, and so could never leave its groups empty. */
  needsEmptyIteration(item: RegexNode): boolean {
    const isReferenced = (node: RegexNode): boolean => node.kind === 'group' && this.referenced.has(node.number);
    return this.referenced.size > 0 && canBeEmpty(item) && someNode(item, isReferenced);
  }

  /** `certain` holds the groups that have taken part on every way to the node, and is brought up to its end. */
  private findOptionalGroups(node: RegexNode, certain: Set<number>, isInEmpty: boolean): void {
    const fitsEmptyText = isInEmpty && canBeEmpty(node);
    const maySkip = node.kind === 'alternation' || (node.kind === 'repeat' && node.min === 0);
    for (const child of childrenOf(node))
      this.findOptionalGroups(child, maySkip ? new Set(certain) : certain, fitsEmptyText);
    // References go no higher than 9.
    if (node.kind === 'group' && node.number <= 9) certain.add(node.number);
    if (node.kind === 'group' && fitsEmptyText) this.fitEmptyText.add(node.number);
    if (node.kind !== 'backreference') return;
    this.referenced.add(node.group);
    if (!certain.has(node.group)) this.optional.add(node.group);
  }
}

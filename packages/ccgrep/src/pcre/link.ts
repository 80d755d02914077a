/**
 * Resolves the parts of a parsed pattern that depend on other parts: back-references, subroutine calls such as `(?1)`,
 * and the lengths of look-behinds.
 */
import type { Parsed } from './parser.ts';
import {
  ANY_CHARACTER,
  branchesOf,
  canBeEmpty,
  childrenOf,
  choice,
  contains,
  EMPTY,
  type GroupId,
  type LookNode,
  lookAhead,
  mapChildren,
  type Node,
  nodesIn,
  PatternError,
  repeat,
  sequence,
  tooLarge,
  unsupported,
} from './syntax.ts';

const MAX_CALLS = 10_000;
const MAX_CALL_DEPTH = 20;

/**
 * Returns the tree with group names replaced by numbers, and each subroutine call replaced by a copy of its group. A
 * group that no back-reference or condition uses is replaced by its contents.
 */
export function link(parsed: Parsed): Node {
  return new Linker(parsed).link(parsed.root);
}

class Linker {
  /** The bodies of the capture groups, by number. In `(?|(a)|(b))`, several groups share one number. */
  private readonly contents = new Map<number, Node[]>();
  private readonly referenced = new Set<number>();
  /** The numbers of the groups that the linker is currently inside. Entering one of them again means recursion. */
  private readonly entered = new Set<number>();
  private callCount = 0;

  constructor(private readonly parsed: Parsed) {
    // Collect groups in source order, because a call such as `(?1)` refers to the first group with that number.
    const visit = (node: Node): void => {
      if (node.kind === 'group') this.contents.set(node.number, [...this.groupsOf(node.number), node.item]);
      childrenOf(node).forEach(visit);
    };
    visit(parsed.root);
    for (const node of nodesIn(parsed.root)) {
      if (node.kind === 'backreference' || node.kind === 'took-part') this.referenced.add(this.numberOf(node.group));
    }
  }

  link(node: Node): Node {
    if (node.kind === 'call') return this.call(node.group);
    if (node.kind === 'took-part') return { ...node, group: this.numberOf(node.group) };
    if (node.kind === 'backreference') {
      const group = this.numberOf(node.group);
      return { ...node, group, mayBeEmpty: this.groupsOf(group).some(canBeEmpty) };
    }
    const linked = mapChildren(node, (child) => this.link(child));
    if (linked.kind === 'repeat' && linked.max === 0) return EMPTY;
    if (linked.kind === 'look') return this.lookaround(linked);
    return linked.kind === 'group' && !this.referenced.has(linked.number) ? linked.item : linked;
  }

  private groupsOf(number: number): Node[] {
    return this.contents.get(number) ?? [];
  }

  private numberOf(group: GroupId): number {
    const number = typeof group === 'number' ? group : this.parsed.numbers.get(group);
    if (number === undefined || !this.contents.has(number))
      throw new PatternError(`the pattern refers to group ${group}, which does not exist`);
    return number;
  }

  private call(group: GroupId): Node {
    const recursion = (): Error =>
      unsupported('recursion', `: ${group ? `group ${group}` : 'the pattern'} calls itself`);
    if (group === 0) throw recursion();
    if (++this.callCount > MAX_CALLS || this.entered.size > MAX_CALL_DEPTH) throw tooLarge();
    const number = this.numberOf(group);
    return { kind: 'called', item: this.within(number, recursion, () => this.link(this.groupsOf(number)[0] as Node)) };
  }

  private within<Result>(number: number, reentry: () => Error, action: () => Result): Result {
    if (this.entered.has(number)) throw reentry();
    this.entered.add(number);
    const result = action();
    this.entered.delete(number);
    return result;
  }

  /**
   * Validates a look-around, and rewrites a look-behind if the direction of matching matters.
   *
   * V8 matches a look-behind from right to left, and PCRE from left to right. That affects captures, back-references
   * and atomic groups. To force left-to-right order, `(?<=(a)\1)` becomes `(?<=(?=(a)\1).{2})`, which steps back two
   * characters and then looks ahead.
   */
  private lookaround(node: LookNode): Node {
    if (contains(node.item, 'keep')) throw new PatternError('\\K cannot be used inside a look-ahead or look-behind');
    if (!node.isBehind) return node;
    const branches = branchesOf(node.item).map((branch) => {
      const length = this.lengthOf(branch);
      const needsOrder = contains(branch, 'group', 'atomic', 'backreference', 'took-part');
      return needsOrder ? sequence(lookAhead(branch), repeat(ANY_CHARACTER, length, length)) : branch;
    });
    return { ...node, item: choice(...branches) };
  }

  /** Returns the number of characters that part of a look-behind matches. Throws if that number can vary. */
  private lengthOf(node: Node): number {
    const varies = (): Error =>
      new PatternError('a look-behind must have a fixed length; try \\K instead: write a+\\Kb rather than (?<=a+)b');
    const only = (lengths: number[]): number => {
      if (new Set(lengths).size > 1) throw varies();
      return lengths[0] as number;
    };
    const lengthsOf = (nodes: readonly Node[]): number[] => nodes.map((each) => this.lengthOf(each));
    if (node.kind === 'set' || node.kind === 'look') return Number(node.kind === 'set');
    if (node.kind === 'alternation') return only(lengthsOf(node.items));
    if (node.kind === 'repeat') {
      const length = this.lengthOf(node.item);
      return length && length * only([node.min, node.max]);
    }
    if (node.kind !== 'backreference' && node.kind !== 'call')
      return lengthsOf(childrenOf(node)).reduce((a, b) => a + b, 0);
    if (++this.callCount > MAX_CALLS) throw tooLarge();
    const number = this.numberOf(node.group);
    return this.within(number, varies, () => only(lengthsOf(this.groupsOf(number))));
  }
}

/** The last stage of the -P translation: generates JavaScript RegExp source from the syntax tree. */

import { characterSetSource } from '@tools/core/pattern';
import { Captures } from './captures.ts';
import {
  alwaysKeeps,
  canBeEmpty,
  contains,
  itemsOf,
  type Node,
  type RepeatNode,
  sequence,
  unsupported,
} from './syntax.ts';

/** JavaScript RegExp source, with the names of the helper groups that emulate `\K` and `(*SKIP)(*FAIL)`. */
export interface Expression {
  /** The RegExp source. If it has a group named `kept`, that group captures all the text after the last `\K`. */
  readonly source: string;
  /** The names of the empty groups that mark each `\K`: `a\Kb|c` gives `a(?<mark1>)b|c`. Unused if `kept` exists. */
  readonly keeps: readonly string[];
  readonly loops: readonly Loop[];
  /** The names of the empty groups that mark each `(*SKIP)(*FAIL)`. */
  readonly skips: readonly string[];
}

/**
 * A repeat in which only some iterations pass a `\K`, such as `(?:a\K|b)*`. V8 reports groups only for the last
 * iteration, so the iterations are matched again afterwards to find the last `\K`.
 */
export interface Loop {
  /** The name of the group that captures the text of all iterations. */
  readonly group: string;
  readonly iteration: Expression;
  /** RegExp source that matches any number of further iterations. */
  readonly rest: string;
}

export function writeExpression(root: Node, utf8: boolean): Expression {
  const captures = new Captures(!canBeEmpty(root));
  const items = itemsOf(root);
  const last = items.findLastIndex((item) => contains(item, 'keep'));
  if (items[last]?.kind !== 'keep') return new Writer(captures, utf8).expression(root);
  // Fast path for a pattern such as `a\Kb`, where every match passes the last `\K`. Capture the text after the `\K`,
  // and work out the match's start from its length. Asking V8 for group positions (the `d` flag) would take longer than
  // the match itself.
  const writer = new Writer(captures, utf8, false);
  const { source: dropped } = writer.expression(sequence(...items.slice(0, last)));
  const kept = writer.expression(sequence(...items.slice(last)));
  return { ...kept, source: `${dropped}(?<kept>${kept.source})` };
}

class Writer {
  private readonly keeps: string[] = [];
  private readonly skips: string[] = [];
  private readonly loops: Loop[] = [];

  constructor(
    private readonly captures: Captures,
    private readonly utf8: boolean,
    /**
     * Whether to record the position of each `\K` with an empty group. False when writing a second copy of a `\K`, or
     * when its position is found in another way.
     */
    private readonly marksKeep = true,
  ) {}

  expression(root: Node): Expression {
    return { source: this.write(root), keeps: this.keeps, loops: this.loops, skips: this.skips };
  }

  private write(node: Node): string {
    const { captures } = this;
    switch (node.kind) {
      case 'set':
        return node.chars?.length === 1 ? node.members : characterSetSource(node, this.utf8);
      case 'assert':
        return node.source;
      case 'keep':
        return this.marksKeep ? this.mark(this.keeps) : '';
      case 'skip':
        return this.mark(this.skips);
      case 'sequence':
        return node.items.map((item) => this.write(item)).join('');
      case 'alternation':
        return `(?:${node.items.map((item) => captures.optional(() => this.write(item))).join('|')})`;
      case 'repeat':
        return node.min === 0 ? captures.optional(() => this.repeat(node)) : this.repeat(node);
      case 'group':
        return captures.group(node.number, node.item, this.write(node.item));
      case 'atomic': {
        // V8 never backtracks into a look-ahead, so capture the text in one and consume it with a back-reference.
        const name = captures.name('atomic');
        return `(?=(?<${name}>${this.write(node.item)}))\\k<${name}>`;
      }
      case 'look': {
        const write = (): string => new Writer(captures, this.utf8, false).write(node.item);
        return `(?${node.isBehind ? '<' : ''}${node.isNegated ? `!${captures.forgotten(write)}` : `=${write()}`})`;
      }
      case 'backreference':
        return captures.latest(node.group, (name) => `\\k<${name}>`);
      case 'took-part':
        return captures.latest(node.group, () => '');
      case 'called':
        return captures.forgotten(() => this.write(node.item));
      default:
        throw new Error(`cannot translate the '${node.kind}' part of the -P pattern`);
    }
  }

  private mark(names: string[]): string {
    names.push(this.captures.name('mark'));
    return `(?<${names.at(-1)}>)`;
  }

  private repeat(node: RepeatNode): string {
    const { captures, utf8 } = this;
    const { item, min, max, isLazy } = node;
    const count = `{${min},${Number.isFinite(max) ? max : ''}}${isLazy ? '?' : ''}`;
    const losesKeep = this.marksKeep && max > 1 && contains(item, 'keep') && !alwaysKeeps(item);
    if (!losesKeep) return `(?:${captures.repeated(node, () => this.write(item))})${count}`;

    if (contains(item, 'group', 'backreference', 'took-part'))
      throw unsupported(
        'a back-reference or its capture group',
        ' inside a repeated group in which \\K is optional, as in (a)(?:\\1\\K|b)+',
      );
    const plain = new Writer(captures, utf8, false);
    const group = captures.name('loop');
    const iteration = new Writer(captures, utf8).expression(item);
    this.loops.push({ group, iteration, rest: plain.write({ ...node, min: 0 }) });
    return `(?<${group}>${plain.write(node)})`;
  }
}

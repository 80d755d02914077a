import { characterSetSource } from '@tools/core/pattern';
import { Captures } from './captures.ts';
import {
  alwaysKeeps,
  canBeEmpty,
  holds,
  itemsOf,
  type Node,
  type RepeatNode,
  sequence,
  unsupported,
} from './syntax.ts';

/** An expression for V8, with the groups that say where its match starts. */
export interface Expression {
  /** A group named `kept` holds all that follows the last `\K`. */
  readonly source: string;
  /** Without that group, the empty ones that stand for `\K`. */
  readonly keeps: readonly string[];
  readonly loops: readonly Loop[];
  /** Empty groups that stand for `(*SKIP)(*FAIL)`. */
  readonly skips: readonly string[];
}

/** A repeat that not every iteration passes `\K` in. V8 shows only the last one, so the others are taken again. */
export interface Loop {
  /** Holds all the iterations. */
  readonly group: string;
  readonly iteration: Expression;
  /** Any number of further ones. */
  readonly rest: string;
}

export function writeExpression(root: Node, utf8: boolean): Expression {
  const captures = new Captures(!canBeEmpty(root));
  const items = itemsOf(root);
  const last = items.findLastIndex((item) => holds(item, 'keep'));
  if (items[last]?.kind !== 'keep') return new Writer(captures, utf8).expression(root);
  // Where one `\K` always comes last, the text after it tells its place. V8 takes longer to give indices than to match.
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
    /** False where a `\K` is only a copy, or its place is found in another way. */
    private readonly heedsKeep = true,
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
        return this.heedsKeep ? this.mark(this.keeps) : '';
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
        // V8 never goes back into a look-ahead.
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
        throw new Error(`a ${node.kind} is left in the tree`);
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
    const losesKeep = this.heedsKeep && max > 1 && holds(item, 'keep') && !alwaysKeeps(item);
    if (!losesKeep) return `(?:${captures.repeated(node, () => this.write(item))})${count}`;

    if (holds(item, 'group', 'backreference', 'took-part'))
      throw unsupported('a back-reference or its group in a repeat that can skip \\K');
    const plain = new Writer(captures, utf8, false);
    const group = captures.name('loop');
    const iteration = new Writer(captures, utf8).expression(item);
    this.loops.push({ group, iteration, rest: plain.write({ ...node, min: 0 }) });
    return `(?<${group}>${plain.write(node)})`;
  }
}

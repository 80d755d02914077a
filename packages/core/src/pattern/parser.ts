/** A recursive-descent parser for POSIX basic and extended regular expressions. It produces a `RegexNode` tree. */

import type { ByteString } from '../bytes/byte-string.ts';
import { ToolError } from '../io/errors.ts';
import { CHARACTER_CLASSES, decodeLossless } from './alphabet.ts';
import { parseBracket } from './bracket.ts';
import { type Assertion, type RegexNode, WORD_CHARACTERS } from './syntax.ts';

type Dialect = 'basic' | 'extended';

/** The operators that need a backslash in each dialect. In a basic regex `\(` opens a group and `(` is a literal. */
const ESCAPED_OPERATORS: Readonly<Record<Dialect, string>> = { basic: '(){|+?', extended: '' };
const MAX_REPEATS = 32_767;
const MAX_NESTING = 200;

const ASSERTIONS: Readonly<Record<string, Assertion>> = {
  b: 'word-boundary',
  B: 'non-word-boundary',
  '<': 'word-start',
  '>': 'word-end',
  '`': 'start',
  "'": 'end',
};

export interface ParseOptions {
  readonly dialect: Dialect;
  readonly utf8: boolean;
  /**
   * If true, `[:upper:]` and `[:lower:]` match every letter, even caseless ones such as Hebrew, as in GNU `grep -i`.
   */
  readonly ignoreCase?: boolean;
  /** Called when an extended regex has a repeat operator with nothing to repeat. It is ignored: `*a` is read as `a`. */
  readonly onDanglingRepeat?: () => void;
  /**
   * Converts the pattern from another regex syntax to `dialect` before it is parsed. Used for ccfind's `-regextype`.
   */
  readonly translate?: (pattern: string) => string;
}

/** Parses a POSIX regular expression with the GNU extensions, such as `\w`. Throws a ToolError if it is invalid. */
export function parseRegex(pattern: ByteString, options: ParseOptions): RegexNode {
  const text = decodeLossless(pattern, options.utf8);
  return new Parser(options.translate?.(text) ?? text, options).parse();
}

interface Bounds {
  readonly min: number;
  readonly max: number;
}

/** Returns true for the bounds of `*`, `+`, `?` or `{1}`, and false for other counts such as `{2,5}`. */
function isPlainRepeat({ min, max }: Bounds): boolean {
  return min <= 1 && (max === 1 || max === Number.POSITIVE_INFINITY);
}

class Parser {
  private index = 0;
  private depth = 0;
  private groupCount = 0;
  private stackedRepeats = 0;
  /**
   * The numbers of the groups (1 to 9) that a back-reference may use at this point. `(a)\1` is valid. `(a\1)` is not,
   * because the group is still open, and `(a)|\1` is not, because the group is in another branch.
   */
  private closedGroups = new Set<number>();
  private readonly isExtended: boolean;

  constructor(
    private readonly text: string,
    private readonly options: ParseOptions,
  ) {
    this.isExtended = options.dialect === 'extended';
  }

  parse(): RegexNode {
    const node = this.alternation();
    if (this.index < this.text.length) throw new ToolError("a ')' has no matching '('");
    return node;
  }

  private alternation(): RegexNode {
    const closedBefore = this.closedGroups;
    const closedAfter = new Set<number>();
    const items: RegexNode[] = [];
    do {
      this.closedGroups = new Set(closedBefore);
      items.push(this.sequence());
      for (const number of this.closedGroups) closedAfter.add(number);
    } while (this.take('|'));
    this.closedGroups = closedAfter;
    return items.length === 1 ? (items[0] as RegexNode) : { kind: 'alternation', items };
  }

  private sequence(): RegexNode {
    const items: RegexNode[] = [];
    let hasOperand = false;
    while (!this.isAtSequenceEnd()) {
      // In a basic regex, a repeat operator with nothing before it is a literal: `*a` matches the text "*a".
      const bounds = hasOperand || this.isExtended ? this.repeat() : undefined;
      const item = bounds && items.pop();
      if (bounds && !hasOperand) this.options.onDanglingRepeat?.();
      if (item) items.push(this.repeated(item, bounds));
      else if (!bounds) items.push(this.atom(items.length === 0));
      hasOperand ||= items.length > 0 && items.at(-1)?.kind !== 'assert';
    }
    return { kind: 'sequence', items };
  }

  private isAtSequenceEnd(): boolean {
    return (
      this.index === this.text.length || this.isAt('|') || (this.isAt(')') && (this.depth > 0 || !this.isExtended))
    );
  }

  /**
   * Applies a repeat to `item`. Stacked `*`, `+` and `?` are merged, so `a**` becomes `a*`. Other stacked repeats, such
   * as `a{2}{3}`, make the tree deeper, so their number is limited to prevent a stack overflow.
   */
  private repeated(item: RegexNode, bounds: Bounds): RegexNode {
    if (item.kind !== 'repeat') return { kind: 'repeat', item, ...bounds };
    if (isPlainRepeat(item) && isPlainRepeat(bounds)) {
      return { ...item, min: item.min * bounds.min, max: item.max * bounds.max };
    }
    if (++this.stackedRepeats > MAX_NESTING)
      throw new ToolError(`too many repeat counts in a row, as in a{2}{2}{2}...; the limit is ${MAX_NESTING}`);
    return { kind: 'repeat', item, ...bounds };
  }

  private repeat(): Bounds | undefined {
    if (this.take('*')) return { min: 0, max: Number.POSITIVE_INFINITY };
    if (this.take('+')) return { min: 1, max: Number.POSITIVE_INFINITY };
    if (this.take('?')) return { min: 0, max: 1 };
    return this.isAt('{') ? this.interval() : undefined;
  }

  private interval(): Bounds | undefined {
    const interval = this.isExtended ? /\{(\d*)(,?)(\d*)\}/y : /\\\{(\d*)(,?)(\d*)\\\}/y;
    interval.lastIndex = this.index;
    const [whole, low, comma, high] = interval.exec(this.text) ?? [];
    if (whole === undefined && this.isExtended) return undefined;
    const min = Number(low || 0);
    const max = comma ? Number(high || Number.POSITIVE_INFINITY) : min;
    if (whole === undefined || !(low || comma) || min > max)
      throw new ToolError('invalid repeat count in braces; use {N}, {N,} or {MIN,MAX}, with MIN no greater than MAX');
    if (Math.max(min, Number(high)) > MAX_REPEATS)
      throw new ToolError(`a repeat count in braces exceeds the limit of ${MAX_REPEATS}`);
    this.index += whole.length;
    return { min, max };
  }

  private atom(isFirst: boolean): RegexNode {
    if (this.take('(')) return this.group();
    const char = this.next();
    if (char === '\\') return this.escaped();
    if (char === '.') return { kind: 'set', members: '', isNegated: true };
    if (char === '^' && (isFirst || this.isExtended)) return { kind: 'assert', at: 'start' };
    if (char === '$' && (this.isExtended || this.isAtSequenceEnd())) return { kind: 'assert', at: 'end' };
    if (char !== '[') return { kind: 'char', char };
    const { node, end } = parseBracket(this.text, this.index, this.options.ignoreCase);
    this.index = end;
    return node;
  }

  private group(): RegexNode {
    const number = ++this.groupCount;
    if (++this.depth > MAX_NESTING)
      throw new ToolError(`groups are nested too deeply; the limit is ${MAX_NESTING} levels`);
    const item = this.alternation();
    if (!this.take(')')) throw new ToolError("a '(' has no matching ')'");
    this.depth--;
    if (number <= 9) this.closedGroups.add(number);
    return { kind: 'group', number, item };
  }

  private escaped(): RegexNode {
    if (this.index === this.text.length) throw new ToolError('the pattern ends in an unescaped backslash');
    const char = this.next();
    const at = ASSERTIONS[char];
    if (at) return { kind: 'assert', at };
    if ('wW'.includes(char)) return { kind: 'set', members: WORD_CHARACTERS, isNegated: char === 'W' };
    if ('sS'.includes(char))
      return { kind: 'set', members: CHARACTER_CLASSES.get('space') ?? '', isNegated: char === 'S' };
    if (char < '1' || char > '9') return { kind: 'char', char };
    if (!this.closedGroups.has(Number(char)))
      throw new ToolError(`\\${char} is an invalid back-reference: no group with that number ends before it`);
    return { kind: 'backreference', group: Number(char) };
  }

  private next(): string {
    const char = String.fromCodePoint(this.text.codePointAt(this.index) ?? 0);
    this.index += char.length;
    return char;
  }

  private tokenFor(operator: string): string {
    return ESCAPED_OPERATORS[this.options.dialect].includes(operator) ? `\\${operator}` : operator;
  }

  private isAt(operator: string): boolean {
    return this.text.startsWith(this.tokenFor(operator), this.index);
  }

  private take(operator: string): boolean {
    const isThere = this.isAt(operator);
    if (isThere) this.index += this.tokenFor(operator).length;
    return isThere;
  }
}

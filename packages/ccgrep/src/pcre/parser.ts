import type { Alphabet } from './alphabet.ts';
import * as atoms from './atoms.ts';
import { parseBracket } from './bracket.ts';
import { takeCharacter, takeClass } from './escapes.ts';
import { changeFlags, FLAG_GROUP, FLAG_SETTING, type Flags } from './flags.ts';
import { Groups } from './groups.ts';
import { Scanner } from './scanner.ts';
import {
  ANY_CHARACTER,
  choice,
  EMPTY,
  FAIL,
  type GroupId,
  type LookNode,
  MAX_NODES,
  type Node,
  negativeLookAhead,
  PatternError,
  repeat,
  sequence,
  tooLarge,
  unsupported,
} from './syntax.ts';

const MAX_REPEATS = 65_535;
const MAX_NESTING = 200;

const COMMENT = /\(\?#[^)]*\)/y;
const COMMENT_OR_SPACE = /\(\?#[^)]*\)|#[^\n]*|[\t-\r \x85\u200e\u200f\u2028\u2029]+/y;
/** Matches a quantifier: `*`, `+`, `?`, `{n}`, `{n,}` or `{n,m}`. Any other `{` is a literal character. */
const REPEAT = /[*+?]|\{(\d+)(,(\d*))?\}/y;
const FAIL_VERB = /\(\*F(?:AIL)?\)|(?<=SKIP\)\s*)\(\?!\)/y;

// These tokens match from just after the `\` or `(` that starts the construct.
const REFERENCE_ESCAPE = /g([+-]?\d+)|g\{([+-]\d+|\w+)\}|k(?:<(\w+)>|'(\w+)'|\{(\w+)\})/y;
const CALL_ESCAPE = /g(?:<([+-]\d+|\w+)>|'([+-]\d+|\w+)')/y;
const REFERENCE_GROUP = /\?P=(\w+)\)/y;
const CALL_GROUP = /\?(?:([+-]?\d+)|(?:&|P>)(\w+))\)/y;
const NAMED_GROUP = /\?(?:P?<((?!\d)\w+)>|'((?!\d)\w+)')/y;
const LOOKAROUND = /\?(<?)([=!])/y;
const GROUP_CONDITION = /(?:([+-]\d+|\w+)|<(\w+)>|'(\w+)')\)/y;

export interface Parsed {
  readonly root: Node;
  /** The number of each named group, by name. */
  readonly numbers: ReadonlyMap<string, number>;
}

/** Parses a pattern in the syntax of PCRE2 10.42. Throws a PatternError if it is invalid or unsupported. */
export function parse(pattern: string, alphabet: Alphabet, ignoresCase: boolean): Parsed {
  return new Parser(new Scanner(pattern), alphabet, new Set(ignoresCase ? ['i'] : [])).parse();
}

class Parser {
  private readonly groups = new Groups();
  private depth = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly alphabet: Alphabet,
    private flags: Flags,
  ) {}

  parse(): Parsed {
    const root = choice(...this.branches());
    if (!this.scanner.isAtEnd) throw new PatternError("a ')' has no matching '('");
    return { root, numbers: this.groups.numbers };
  }

  /**
   * Parses branches separated by `|`. With `sharesNumbers`, for `(?|...)`, each branch restarts the group numbering.
   */
  private branches(sharesNumbers = false): Node[] {
    const { groups } = this;
    const first = groups.count;
    let last = first;
    const branches: Node[] = [];
    do {
      if (sharesNumbers) groups.count = first;
      if (branches.push(this.sequence()) > MAX_NODES) throw tooLarge();
      last = Math.max(last, groups.count);
    } while (this.scanner.take(/\|/y));
    groups.count = last;
    return branches;
  }

  private sequence(): Node {
    const items: Node[] = [];
    while (!this.next().peek(/[|)]|$/y)) items.push(this.bareItem() ?? this.repeated(this.atom()));
    return { kind: 'sequence', items };
  }

  /** Skips comments, and white space under `(?x)`. Returns the scanner, positioned at the next token. */
  private next(): Scanner {
    this.scanner.skip(this.flags.has('x') ? COMMENT_OR_SPACE : COMMENT);
    return this.scanner;
  }

  /**
   * Parses an item that cannot be repeated: an anchor, a verb or a flag setting. Returns undefined for anything else.
   */
  private bareItem(): Node | undefined {
    const { scanner, flags } = this;
    if (scanner.take(/\^/y)) return flags.has('m') ? atoms.LINE_START : atoms.START;
    if (scanner.take(/\$/y)) return flags.has('m') ? atoms.LINE_END : atoms.END;
    const [, letter] = scanner.take(atoms.ASSERTION_ESCAPE) ?? [];
    if (letter) return atoms.assertionEscape(letter, this.alphabet);
    if (scanner.take(FAIL_VERB)) return FAIL;
    const [, verb] = scanner.take(/\(\*([a-z_]+\d*)\)?/iy) ?? [];
    if (verb === 'SKIP' && this.next().take(FAIL_VERB)) return { kind: 'skip' };
    if (verb) throw unsupportedVerb(verb);
    const [, added, removed = ''] = scanner.take(FLAG_SETTING) ?? [];
    if (added === undefined) return undefined;
    this.flags = changeFlags(flags, added, removed);
    return EMPTY;
  }

  private repeated(item: Node): Node {
    const token = this.next().take(REPEAT);
    if (!token) return item;
    const [min, max] = boundsOf(token);
    const [mode] = this.next().take(/[?+]/y) ?? [];
    if (mode === '+') return { kind: 'atomic', item: repeat(item, min, max) };
    return repeat(item, min, max, (mode === '?') !== this.flags.has('U'));
  }

  private atom(): Node {
    const { scanner, alphabet, flags } = this;
    if (scanner.peek(REPEAT))
      throw new PatternError('a repetition operator (*, +, ? or {N}) has nothing before it to repeat');
    const [, side] = scanner.take(/\[\[:([<>]):\]\]/y) ?? [];
    if (side) return atoms.wordSide(side === '<', alphabet);
    const [char] = scanner.take(/./suy) as RegExpExecArray;
    if (char === '(') return this.group();
    if (char === '[') return parseBracket(scanner, alphabet, flags);
    if (char === '.') return flags.has('s') ? ANY_CHARACTER : atoms.NOT_NEWLINE;
    return char === '\\' ? this.escape() : alphabet.character(char.codePointAt(0) as number, flags.has('i'));
  }

  private escape(): Node {
    const { scanner, alphabet, groups } = this;
    if (scanner.take(/R/y)) return atoms.lineBreak(alphabet);
    if (scanner.take(/N(?!\{(?!\d+(?:,\d*)?\}))/y)) return atoms.NOT_NEWLINE;
    const link = this.link(CALL_ESCAPE, REFERENCE_ESCAPE) ?? this.reference(groups.takeNumber(scanner));
    if (link) return link;
    const members = takeClass(scanner, alphabet);
    return members ? alphabet.set(members) : alphabet.character(takeCharacter(scanner, alphabet), this.flags.has('i'));
  }

  private link(call: RegExp, reference: RegExp): Node | undefined {
    const { scanner, groups } = this;
    const group = groups.take(scanner, call);
    return group === undefined ? this.reference(groups.take(scanner, reference)) : { kind: 'call', group };
  }

  private reference(group: GroupId | undefined): Node | undefined {
    return group === undefined ? undefined : { kind: 'backreference', group, ignoresCase: this.flags.has('i') };
  }

  /** Parses any construct in parentheses, starting just after the `(`. */
  private group(): Node {
    const { scanner, flags } = this;
    if (scanner.take(/\?R\)/y)) return { kind: 'call', group: 0 };
    if (scanner.take(/\?>/y)) return { kind: 'atomic', item: choice(...this.body()) };
    if (scanner.take(/\?\|/y)) return choice(...this.body(flags, true));
    if (scanner.take(/\?\(/y)) return this.conditional();
    const [, added, removed = ''] = scanner.take(FLAG_GROUP) ?? [];
    if (added !== undefined) return choice(...this.body(changeFlags(flags, added, removed)));
    return this.lookaround() ?? this.link(CALL_GROUP, REFERENCE_GROUP) ?? this.capture();
  }

  private capture(): Node {
    const { scanner } = this;
    const [, inBrackets, name = inBrackets] = scanner.take(NAMED_GROUP) ?? [];
    if (name === undefined) refuseUnknownGroup(scanner);
    if (name === undefined && this.flags.has('n')) return choice(...this.body());
    return { kind: 'group', number: this.groups.open(name), item: choice(...this.body()) };
  }

  private lookaround(): LookNode | undefined {
    const [, behind, sign] = this.scanner.take(LOOKAROUND) ?? [];
    if (sign === undefined) return undefined;
    return { kind: 'look', isBehind: behind === '<', isNegated: sign === '!', item: choice(...this.body()) };
  }

  /** Parses a conditional group such as `(?(1)yes|no)`, starting just after the `(?(`. */
  private conditional(): Node {
    const { scanner } = this;
    if (scanner.take(/DEFINE\)/y)) return repeat(choice(...this.body()), 0, 0);
    if (scanner.peek(/R\d*[)&]|VERSION[>=]/y))
      throw unsupported('a conditional group', ' if it tests for recursion or the PCRE version, as in (?(R)a|b)');
    const group = this.groups.take(scanner, GROUP_CONDITION);
    const test: Node | undefined = group === undefined ? this.lookaround() : { kind: 'took-part', group };
    if (!test)
      throw new PatternError(
        "invalid condition after '(?('; test a group, as in (?(1)yes|no), or a look-around, as in (?(?=x)yes|no)",
      );
    const [yes = EMPTY, no = EMPTY, excess] = this.body();
    if (excess) throw new PatternError('a conditional group can have at most two alternatives, as in (?(1)yes|no)');
    const opposite = test.kind === 'look' ? { ...test, isNegated: !test.isNegated } : negativeLookAhead(test);
    return choice(sequence(test, yes), sequence(opposite, no));
  }

  /** Parses a group's branches and its closing `)`, using `flags`. Afterwards it restores the outer flags. */
  private body(flags: Flags = this.flags, sharesNumbers = false): Node[] {
    if (++this.depth > MAX_NESTING)
      throw new PatternError(`groups are nested too deeply; the limit is ${MAX_NESTING} levels`);
    const outer = this.flags;
    this.flags = flags;
    const branches = this.branches(sharesNumbers);
    this.scanner.expect(/\)/y, "a '(' has no matching ')'");
    this.flags = outer;
    this.depth--;
    return branches;
  }
}

function boundsOf([operator, low, comma, high]: RegExpExecArray): [min: number, max: number] {
  if (operator === '?') return [0, 1];
  if (low === undefined) return [operator === '+' ? 1 : 0, Number.POSITIVE_INFINITY];
  const [min, max] = [Number(low), comma ? Number(high || Number.POSITIVE_INFINITY) : Number(low)];
  if (Math.max(min, Number(high ?? 0)) > MAX_REPEATS)
    throw new PatternError(`a repeat count in braces exceeds the limit of ${MAX_REPEATS}`);
  if (min > max) throw new PatternError('in a repeat count {MIN,MAX}, MIN must not be greater than MAX');
  return [min, max];
}

function refuseUnknownGroup(scanner: Scanner): void {
  if (scanner.peek(/\?C/y)) throw unsupported('the callout syntax (?C...)');
  if (scanner.peek(/\?<?\*/y)) throw unsupported('the non-atomic look-around syntax (?*...) or (?<*...)');
  const [start] = scanner.peek(/\?[!-~]?/y) ?? [];
  if (start) throw new PatternError(`'(${start}' is not a valid way to start a group`);
}

function unsupportedVerb(verb: string): Error {
  return unsupported(`the control verb (*${verb})`, verb === 'SKIP' ? ' unless (*FAIL) follows it' : '');
}

/**
 * Translates each `-regextype` dialect to a POSIX extended regular expression, so that the parser in core, which ccgrep
 * also uses, does not have to know every dialect.
 *
 * The translator reads one token at a time and looks it up in the dialect's `Syntax`. An operator is written without a
 * backslash, and a literal is escaped if it is special in extended syntax. For example:
 *
 *   Dialect       Pattern         Result        Why
 *   emacs         \(a\|b\)+(c)    (a|b)+\(c\)   \( opens a group, and ( is a literal
 *   posix-basic   a\{2\}+         a{2}\+        \{ starts a count, and + is a literal
 *   posix-basic   *a              \*a           a * with nothing to repeat is a literal
 *   awk           [\]]\w          [[.].]]w      a backslash escapes inside brackets, and \w is just w
 */
import { ToolError } from '@tools/core/io';
import type { Syntax } from './syntaxes.ts';

/** The kind of the previous token. It decides whether `^` is an anchor and whether `*` has anything to repeat. */
type Previous = 'nothing' | 'anchor' | 'operand' | 'repeat';

/**
 * Translates `pattern` from the given dialect to a POSIX extended regex. Throws a ToolError if the pattern breaks a
 * rule of the dialect. Mistakes that survive translation, such as an unclosed `(`, are left for the parser to report.
 */
export function toExtended(pattern: string, syntax: Syntax): string {
  return new Translator(pattern, syntax).translate();
}

class Translator {
  private previous: Previous = 'nothing';
  private depth = 0;
  private readonly isBasic: boolean;

  constructor(
    private rest: string,
    private readonly syntax: Syntax,
  ) {
    this.isBasic = syntax.escaped.includes('(');
  }

  translate(): string {
    let extended = '';
    while (this.rest !== '') {
      const operator = this.nextOperator();
      const token = this.take(/^\\?./su) ?? '';
      extended += operator ? this.operator(operator) : this.atom(token);
    }
    return extended;
  }

  private nextOperator(): string | undefined {
    const { escaped, bare } = this.syntax;
    const [operators, character] = this.rest[0] === '\\' ? [escaped, this.rest[1]] : [bare, this.rest[0]];
    return character && operators.includes(character) ? character.replace('\n', '|') : undefined;
  }

  private operator(operator: string): string {
    if (operator === '|') return this.emit('nothing', '|');
    if (operator !== '(' && operator !== ')') return this.repeat(operator);
    this.depth += operator === '(' ? 1 : -1;
    if (this.depth < 0 && this.isBasic) throw new ToolError("a ')' has no matching '('");
    return this.emit(operator === '(' ? 'nothing' : 'operand', operator);
  }

  private repeat(operator: string): string {
    const { danglingRepeat, hasStrictRepeats } = this.syntax;
    if (this.previous === 'nothing' || this.previous === 'anchor') {
      if (danglingRepeat === 'refused' || (hasStrictRepeats && operator === '{'))
        throw new ToolError(`the operator '${operator}' has nothing before it to repeat`);
      return danglingRepeat === 'ignored' ? '' : this.literal(operator);
    }
    if (hasStrictRepeats && this.previous === 'repeat' && '*{'.includes(operator))
      throw new ToolError(
        `the operator '${operator}' cannot directly follow another repetition operator with this -regextype`,
      );
    return operator === '{' ? this.interval() : this.emit('repeat', operator);
  }

  private interval(): string {
    const bounds = this.take(this.isBasic ? /^\d*(?:,\d*)?\\\}/ : /^\d*(?:,\d*)?\}/);
    if (bounds) return this.emit('repeat', `{${bounds.replace('\\', '')}`);
    if (this.syntax.allowsLoneBrace) return this.literal('{');
    throw new ToolError('invalid repeat count in braces; use {N}, {N,} or {MIN,MAX}, with MIN no greater than MAX');
  }

  private atom(token: string): string {
    if (token === '\\') return token;
    if (token === '[') return this.emit('operand', this.bracket());
    if (token === '.') return this.emit('operand', this.syntax.dotSkipsNewline ? '[^\n]' : '.');
    if (this.isAnchor(token)) return this.emit('anchor', token);
    const character = token.replace(/^\\/, '');
    if (character === token || !this.syntax.escapes.includes(character)) return this.literal(character);
    return this.emit(/[\dsw]/i.test(character) ? 'operand' : 'anchor', token);
  }

  private isAnchor(token: string): boolean {
    if (token === '^') return !this.isBasic || this.previous === 'nothing';
    return token === '$' && (!this.isBasic || this.rest === '' || /[)|]/.test(this.nextOperator() ?? ''));
  }

  private bracket(): string {
    const negation = this.take(/^\^/) ?? '';
    let members = '';
    while (members === '' || !this.take(/^\]/)) {
      const low = this.member();
      const high = this.take(/^-(?!\])/) && this.member();
      // A reversed range such as `z-a` must match nothing. Replace it with NUL, which never occurs in a path.
      if (high && this.syntax.allowsBackwardRange && isBackward(low, high)) members += '\0';
      else members += high ? `${low}-${high}` : low;
    }
    // The parser rejects `[:alpha:]` as a typo for `[[:alpha:]]`, as GNU grep does, but GNU find accepts it. Writing
    // the leading colon as `[.:.]`, which means the same character, avoids that check.
    return `[${negation}${members.replace(/^:/, '[.:.]')}]`;
  }

  private member(): string {
    const escaped = this.syntax.escapesInBrackets && this.take(/^\\./su);
    const member = escaped ? `[.${escaped.slice(1)}.]` : this.take(/^(?:\[([:.=]).*?\1\]|.)/su);
    if (member === undefined) throw new ToolError("a '[' has no matching ']'");
    return member;
  }

  private literal(character: string): string {
    return this.emit('operand', character.replace(/[\\.[()|*+?{^$]/, '\\$&'));
  }

  private emit(kind: Previous, text: string): string {
    this.previous = kind;
    return text;
  }

  private take(pattern: RegExp): string | undefined {
    const text = pattern.exec(this.rest)?.[0];
    this.rest = this.rest.slice(text?.length ?? 0);
    return text;
  }
}

function isBackward(low: string, high: string): boolean {
  return [...low, ...high].length === 2 && (low.codePointAt(0) ?? 0) > (high.codePointAt(0) ?? 0);
}

import { PatternError } from './syntax.ts';

const QUOTED = /\\Q(.*?)(?:\\E|$)|\\E/suy;

/** A cursor in the text of a pattern. The parser describes each token with a sticky (`y`) RegExp. */
export class Scanner {
  private index = 0;

  constructor(private text: string) {}

  get isAtEnd(): boolean {
    return this.index === this.text.length;
  }

  peek(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.index;
    return token.exec(this.text);
  }

  take(token: RegExp): RegExpExecArray | null {
    const match = this.peek(token);
    if (match) this.index = token.lastIndex;
    return match;
  }

  expect(token: RegExp, message: string): RegExpExecArray {
    const match = this.take(token);
    if (!match) throw new PatternError(message);
    return match;
  }

  /**
   * Advances to the next token, skipping anything that `ignored` matches. A `\Q...\E` quote at that position is
   * rewritten as hex escapes, so that the parser treats it as literal text: `\Q.\E` becomes `\x{2e}`.
   */
  skip(ignored?: RegExp): void {
    for (;;) {
      if (ignored && this.take(ignored)) continue;
      const quoted = this.take(QUOTED);
      if (!quoted) return;
      const escapes = Array.from(quoted[1] ?? '', (char) => `\\x{${char.codePointAt(0)?.toString(16)}}`);
      this.text = escapes.join('') + this.text.slice(this.index);
      this.index = 0;
    }
  }
}

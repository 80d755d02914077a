import { PatternError } from './syntax.ts';

const QUOTED = /\\Q(.*?)(?:\\E|$)|\\E/suy;

/** A place in the text of a pattern. Tokens are asked for by sticky expressions. */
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

  expect(token: RegExp, complaint: string): RegExpExecArray {
    const match = this.take(token);
    if (!match) throw new PatternError(complaint);
    return match;
  }

  /** Goes to the next token, past what is ignored. A `\Q...\E` there is spelled out in escapes, which are always text. */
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

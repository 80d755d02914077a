import type { Scanner } from './scanner.ts';
import { type GroupId, PatternError } from './syntax.ts';

/** Numbers the capture groups as they open, and reads the ways to refer to one. */
export class Groups {
  count = 0;
  readonly numbers = new Map<string, number>();

  open(name: string | undefined): number {
    const number = ++this.count;
    if (name === undefined) return number;
    if ((this.numbers.get(name) ?? number) !== number) throw new PatternError(`two groups are named ${name}`);
    this.numbers.set(name, number);
    return number;
  }

  /** Takes a token whose one capture that takes part is a name, a number, or a number with a sign. */
  take(scanner: Scanner, token: RegExp): GroupId | undefined {
    const text = scanner
      .take(token)
      ?.slice(1)
      .find((capture) => capture !== undefined);
    if (text === undefined || !/^[+-]?\d+$/.test(text)) return text;
    if (/^\d/.test(text)) return Number(text);
    const number = this.count + Number(text) + Number(text.startsWith('-'));
    if (number < 1 || Number(text) === 0) throw new PatternError(`there is no group ${text}`);
    return number;
  }

  /** `\12` is octal unless there have been twelve groups. */
  takeNumber(scanner: Scanner): number | undefined {
    const [digits] = scanner.peek(/[1-9]\d*/y) ?? [];
    const isReference = digits !== undefined && (/^.$|^[89]/.test(digits) || Number(digits) <= this.count);
    return isReference ? Number(scanner.take(/\d+/y)) : undefined;
  }
}

import type { Scanner } from './scanner.ts';
import { type GroupId, PatternError } from './syntax.ts';

/** Numbers capture groups as the parser opens them, and parses references to groups by name or number. */
export class Groups {
  count = 0;
  readonly numbers = new Map<string, number>();

  open(name: string | undefined): number {
    const number = ++this.count;
    if (name === undefined) return number;
    if ((this.numbers.get(name) ?? number) !== number)
      throw new PatternError(`two groups have the same name, '${name}'`);
    this.numbers.set(name, number);
    return number;
  }

  /**
   * Reads a reference to a group, such as `\g{2}` or `\k<name>`, and returns the group's number or name. `token` is the
   * regex for that syntax. Returns undefined if `token` does not match at the scanner's position. A signed number is
   * relative: -1 is the most recently opened group, and +1 is the next one.
   */
  take(scanner: Scanner, token: RegExp): GroupId | undefined {
    const text = scanner
      .take(token)
      ?.slice(1)
      .find((capture) => capture !== undefined);
    if (text === undefined || !/^[+-]?\d+$/.test(text)) return text;
    if (/^\d/.test(text)) return Number(text);
    const number = this.count + Number(text) + Number(text.startsWith('-'));
    if (number < 1 || Number(text) === 0)
      throw new PatternError(`the pattern refers to group ${text}, which does not exist`);
    return number;
  }

  /**
   * Consumes the digits of a back-reference such as `\1`, and returns the group number. Returns undefined for an octal
   * escape: `\12` is octal unless twelve groups have been opened.
   */
  takeNumber(scanner: Scanner): number | undefined {
    const [digits] = scanner.peek(/[1-9]\d*/y) ?? [];
    const isReference = digits !== undefined && (/^.$|^[89]/.test(digits) || Number(digits) <= this.count);
    return isReference ? Number(scanner.take(/\d+/y)) : undefined;
  }
}

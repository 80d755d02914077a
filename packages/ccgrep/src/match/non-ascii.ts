/**
 * Returns whether the contents of a character class may include a non-ASCII character, judging by whether they have a
 * `\p` property or a `\u{...}` escape of 0x80 or more.
 */
export function mayIncludeNonAscii(members: string): boolean {
  return /\\p|\\u\{(?:[\da-f]{3}|[89a-f][\da-f])/.test(members);
}

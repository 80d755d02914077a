/** Whether the inside of a bracket may hold more than ASCII. */
export function reachesBeyondAscii(members: string): boolean {
  return /\\p|\\u\{(?:[\da-f]{3}|[89a-f][\da-f])/.test(members);
}

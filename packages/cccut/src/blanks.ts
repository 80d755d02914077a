import { UNICODE_BLANKS } from '@tools/core/text';
import type { CutKernel } from './cut-buffer.ts';
import type { Settings } from './settings.ts';

const [TAB, SPACE] = [0x09, 0x20];

/**
 * Replaces each run of blanks in `block` with one tab, in place, and returns the shortened block. If a WebAssembly
 * `kernel` is given, `block` must lie at the start of its input buffer.
 */
export type BlankSqueezer = (block: Buffer, kernel: CutKernel | undefined) => Buffer;

/**
 * Creates the preprocessing step for `-w`. Once each run of blanks is one tab, the ordinary code for tab-delimited
 * fields can cut the line.
 */
export function blankSqueezer({ blanks, lineEnd, utf8 }: Settings): BlankSqueezer {
  const trims = blanks === 'trimmed';
  const terminator = lineEnd.charCodeAt(0);
  const wideBlanks = new Set(utf8 ? [...UNICODE_BLANKS].map((blank) => Buffer.from(blank).readUIntBE(0, 3)) : []);

  const skipBlanks = (block: Buffer, start: number): number => {
    for (let at = start; ; ) {
      const byte = block[at] ?? 0;
      if (byte === SPACE || byte === TAB) at++;
      else if (byte > 0xe0 && at + 3 <= block.length && wideBlanks.has(block.readUIntBE(at, 3))) at += 3;
      else return at;
    }
  };
  // The JavaScript fallback. It loops over bytes because a regular expression would need gigabytes of memory for the
  // matches in a very long line.
  const squeeze = (block: Buffer): number => {
    const endsLine = (index: number): boolean => (block[index] ?? terminator) === terminator;
    let length = 0;
    for (let at = 0; at < block.length; ) {
      const end = skipBlanks(block, at);
      if (end === at) block[length++] = block[at] as number;
      else if (!trims || !(endsLine(length - 1) || endsLine(end))) block[length++] = TAB;
      // An unterminated last line that has only blanks would vanish when trimmed, so give the line a terminator.
      else if (end === block.length) block[length++] = terminator;
      at = Math.max(end, at + 1);
    }
    return length;
  };
  return (block, kernel) =>
    block.subarray(0, kernel ? kernel.squeezeBlanks(block.length, terminator, utf8, trims) : squeeze(block));
}

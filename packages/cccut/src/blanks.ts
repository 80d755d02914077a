import { UNICODE_BLANKS } from '@tools/core/text';
import type { CutKernel } from './cut-buffer.ts';
import type { Settings } from './settings.ts';

const [TAB, SPACE] = [0x09, 0x20];

/** Rewrites a block in place, and returns what is left of it. With a kernel, the block has to be the start of its window. */
export type BlankSqueezer = (block: Buffer, kernel: CutKernel | undefined) => Buffer;

/** `-w` turns each run of blanks into one tab, after which fields are cut as they are without it. */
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
  // A regular expression would take gigabytes for the matches in a long line.
  const squeeze = (block: Buffer): number => {
    const endsLine = (index: number): boolean => (block[index] ?? terminator) === terminator;
    let length = 0;
    for (let at = 0; at < block.length; ) {
      const end = skipBlanks(block, at);
      if (end === at) block[length++] = block[at] as number;
      else if (!trims || !(endsLine(length - 1) || endsLine(end))) block[length++] = TAB;
      // A last line without its end must not be trimmed away.
      else if (end === block.length) block[length++] = terminator;
      at = Math.max(end, at + 1);
    }
    return length;
  };
  return (block, kernel) =>
    block.subarray(0, kernel ? kernel.squeezeBlanks(block.length, terminator, utf8, trims) : squeeze(block));
}

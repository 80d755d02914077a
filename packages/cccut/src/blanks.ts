import { toBytes } from '@tools/core/bytes';
import type { CutKernel } from '@tools/core/scan';
import { WIDE_BLANKS } from '@tools/core/text';
import type { Settings } from './settings.ts';

/** Rewrites a block in place, and returns what is left of it. With a kernel, the block has to be the start of its window. */
export type BlankSqueezer = (block: Buffer, kernel: CutKernel | undefined) => Buffer;

/** `-w` turns each run of blanks into one tab, after which fields are cut as they are without it. */
export function blankSqueezer({ blanks, lineEnd, utf8 }: Settings): BlankSqueezer {
  const trims = blanks === 'trimmed';
  const wideBlank = new RegExp([...WIDE_BLANKS].map(toBytes).join('|'), 'g');
  const outerTab = new RegExp(`(?<![^${lineEnd}])\t|\t(?=${lineEnd})`, 'g');

  const squeeze = (block: Buffer): number => {
    const text = block.toString('latin1');
    const squeezed = (utf8 ? text.replace(wideBlank, '\t') : text).replace(/[ \t]+/g, '\t');
    // A last line without its end must not be trimmed away.
    return block.write(trims ? squeezed.replace(/\t$/, lineEnd).replace(outerTab, '') : squeezed, 'latin1');
  };
  return (block, kernel) =>
    block.subarray(0, kernel ? kernel.squeezeBlanks(block.length, lineEnd.charCodeAt(0), utf8, trims) : squeeze(block));
}

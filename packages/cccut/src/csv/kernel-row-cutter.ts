import type { ByteString } from '@tools/core/bytes';
import type { CutBuffer, CutKernel } from '../cut-buffer.ts';
import { isPlainByte } from '../delimiter.ts';
import type { Settings } from '../settings.ts';
import type { CsvOutput } from './output.ts';
import type { FastPath } from './parser.ts';
import type { RowWriter } from './row-writer.ts';

/**
 * The largest block, in bytes, that is given to the WebAssembly kernel. A larger block contains a very long line, which
 * might not fit in the kernel's output area and which the JavaScript parser handles quickly anyway.
 */
const MAX_BLOCK = 512 * 1024;

/** Cuts the well-formed rows of one CSV input in the WebAssembly kernel, in the same output format as `writer`. */
export class KernelRowCutter {
  private readonly isSupported: boolean;
  /** The number of input columns that the kernel is currently configured for. Undefined before the first `setUp`. */
  private width: number | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly separator: ByteString,
    private readonly writer: RowWriter,
    private readonly output: CsvOutput,
    private readonly buffer: CutBuffer,
  ) {
    const hasOtherMeaning = `"\r\n${settings.lineEnd}`.includes(separator);
    this.isSupported = isPlainByte(separator, settings.utf8) && !hasOtherMeaning && writer.separator.length === 1;
  }

  /**
   * Copies `block` into the kernel, and returns a function that cuts and writes its rows from a given position. Returns
   * undefined if the kernel cannot be used, in which case the JavaScript parser handles the whole block.
   */
  fastPathFor(block: ByteString): FastPath | undefined {
    const { buffer, writer } = this;
    const kernel = this.isSupported && block.length <= MAX_BLOCK ? buffer.kernelFor(block.length) : undefined;
    if (!kernel) return undefined;
    buffer.bytes.write(block, 'latin1');
    const memory = Buffer.from(kernel.memory.buffer);
    const outputStart = kernel.HEADROOM.value;
    const [maxWidth, maxOrdered] = [kernel.MAX_COLUMNS.value, kernel.MAX_ORDERED.value];

    return (from) => {
      const fits = writer.width <= maxWidth && (!writer.reorders || writer.columns.length <= maxOrdered);
      if (writer.rowEnd === undefined || !fits) return { position: from, rows: 0, lines: 0 };
      if (writer.width !== this.width) this.setUp(kernel, writer.rowEnd);
      const position = kernel.cutRows(from, block.length);
      this.output.writeBlock(memory.subarray(outputStart, kernel.rowsOutputEnd.value));
      return { position, rows: kernel.rowsCut.value, lines: kernel.linesCut.value };
    };
  }

  private setUp(kernel: CutKernel, rowEnd: ByteString): void {
    const { lineEnd, onlyDelimited } = this.settings;
    const { width, columns, reorders, separator } = this.writer;
    const picked = new Uint8Array(kernel.memory.buffer, kernel.PICKED_COLUMNS.value, width).fill(0);
    for (const column of columns) picked[column] = 1;
    if (reorders) new Uint32Array(kernel.memory.buffer, kernel.COLUMN_ORDER.value).set(ranksOf(columns));
    const rowEndBytes = Buffer.from(rowEnd, 'latin1').readUIntLE(0, rowEnd.length);
    kernel.setCsvInput(this.separator.charCodeAt(0), lineEnd.charCodeAt(0), width);
    kernel.setCsvOutput(separator.charCodeAt(0), rowEndBytes, columns.length, onlyDelimited, reorders);
    this.width = width;
  }
}

/** Replaces each column number with its rank among the distinct selected columns: `[7, 2, 7]` gives `[1, 0, 1]`. */
function ranksOf(columns: readonly number[]): number[] {
  const picked = [...new Set(columns)].sort((a, b) => a - b);
  return columns.map((column) => picked.indexOf(column));
}

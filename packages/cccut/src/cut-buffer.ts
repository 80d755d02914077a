import { CUT_KERNEL_BINARY, ScanBuffer, type ScanKernel } from '@tools/core/scan';

type CutArea = 'OUTPUT_DELIMITER' | 'STEPS' | 'PICKED_COLUMNS' | 'COLUMN_ORDER';
type CutSize = 'MAX_OUTPUT_DELIMITER' | 'MAX_STEPS' | 'MAX_COLUMNS' | 'MAX_ORDERED';
type CutResult = 'rowsCut' | 'linesCut' | 'rowsOutputEnd';

/** The exports of the WebAssembly module compiled from core's `kernel/cut/index.ts`. Keep the names in sync by hand. */
export interface CutKernel extends ScanKernel, Record<CutArea | CutSize | CutResult, { readonly value: number }> {
  squeezeBlanks(to: number, terminator: number, utf8: boolean, trims: boolean): number;
  cutFields(
    to: number,
    output: number,
    steps: number,
    outDelimiterLength: number,
    terminator: number,
    delimiter: number,
    onlyDelimited: boolean,
  ): number;
  cutCharacters(
    to: number,
    output: number,
    steps: number,
    outDelimiterLength: number,
    terminator: number,
    utf8: boolean,
  ): number;
  setCsvInput(separator: number, terminator: number, columns: number): void;
  setCsvOutput(separator: number, rowEnd: number, columns: number, dropsUndelimited: boolean, hasOrder: boolean): void;
  cutRows(from: number, to: number): number;
}

/** A `ScanBuffer` that loads cccut's WebAssembly kernel, which adds the cutting functions to the scan kernel. */
export class CutBuffer extends ScanBuffer {
  declare kernel: CutKernel | undefined;
  protected override readonly binary: string = CUT_KERNEL_BINARY;
}

type Global = { readonly value: number };
type Area = 'NEEDLES' | 'LINE_ENDS' | 'LINE_NUMBER' | 'HEADROOM' | 'WINDOW';

/** The exports of `kernel/scan/index.ts`. */
export interface Kernel extends Record<Area | 'SLACK', Global> {
  readonly memory: WebAssembly.Memory;
  countByte(from: number, to: number, byte: number): number;
  replaceByte(from: number, to: number, byte: number, replacement: number): void;
  findLineEnds(from: number, to: number, terminator: number): number;
  numberLines(to: number, startsLine: boolean, numbersBlank: boolean): number;
  findLineWithNeedle(from: number, to: number, needles: number, terminator: number): number;
  foundLineEnd(): number;
  countLinesWithNeedle(from: number, to: number, needles: number, terminator: number): number;
}

type CutArea = 'OUTPUT_DELIMITER' | 'STEPS' | 'PICKED_COLUMNS' | 'COLUMN_ORDER';
type CutSize = 'MAX_OUTPUT_DELIMITER' | 'MAX_STEPS' | 'MAX_COLUMNS' | 'MAX_ORDERED';
type CutResult = 'rowsCut' | 'linesCut' | 'rowsOutputEnd';

/** The exports of `kernel/cut/index.ts`. */
export interface CutKernel extends Kernel, Record<CutArea | CutSize | CutResult, Global> {
  squeezeBlanks(to: number, terminator: number, utf8: boolean, trims: boolean): number;
  cutFields(
    to: number,
    output: number,
    steps: number,
    gapLength: number,
    terminator: number,
    delimiter: number,
    onlyDelimited: boolean,
  ): number;
  cutCharacters(
    to: number,
    output: number,
    steps: number,
    gapLength: number,
    terminator: number,
    utf8: boolean,
  ): number;
  setCsvInput(separator: number, terminator: number, columns: number): void;
  setCsvOutput(separator: number, rowEnd: number, columns: number, dropsUndelimited: boolean, hasOrder: boolean): void;
  cutRows(from: number, to: number): number;
}

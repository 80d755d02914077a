type Global = { readonly value: number };
type Area = 'NEEDLES' | 'LINE_ENDS' | 'LINE_NUMBER' | 'HEADROOM' | 'WINDOW';

/** The exports of the WebAssembly module compiled from `kernel/scan/index.ts`. Keep the names in sync by hand. */
export interface ScanKernel extends Record<Area | 'SLACK', Global> {
  readonly memory: WebAssembly.Memory;
  countByte(from: number, to: number, byte: number): number;
  replaceByte(from: number, to: number, byte: number, replacement: number): void;
  findLineEnds(from: number, to: number, terminator: number): number;
  numberLines(to: number, startsLine: boolean, numbersBlank: boolean): number;
  findLineWithNeedle(from: number, to: number, needles: number, terminator: number): number;
  foundLineEnd(): number;
  countLinesWithNeedle(from: number, to: number, needles: number, terminator: number): number;
}

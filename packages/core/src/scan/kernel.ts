type Constant = { readonly value: number };

/** The exports of `kernel/scan/index.ts`, where each is described. */
export interface Kernel extends Record<'WINDOW' | 'SLACK' | 'NEEDLES' | 'MAX_NEEDLES', Constant> {
  readonly memory: WebAssembly.Memory;
  countByte(from: number, to: number, byte: number): number;
  replaceByte(from: number, to: number, byte: number, replacement: number): void;
  findLineWithNeedle(from: number, to: number, needles: number, terminator: number): number;
  foundLineEnd(): number;
  countLinesWithNeedle(from: number, to: number, needles: number, terminator: number): number;
}

// The scanning kernel, in AssemblyScript. Positions count from the start of the window, and addresses, which are what
// output is given by, from the start of memory.
export { countByte, replaceByte } from './bytes';
export { findLineEnds } from './line-ends';
export { HEADROOM, LINE_ENDS, LINE_NUMBER, NEEDLES, SLACK, WINDOW } from './memory';
export { countLinesWithNeedle, findLineWithNeedle, foundLineEnd } from './needles';
export { numberLines } from './number-lines';

// The scanning kernel, in AssemblyScript. Positions count from the start of the window.
export { countByte, replaceByte } from './bytes';
export { MAX_NEEDLES, NEEDLES, SLACK, WINDOW } from './memory';
export { countLinesWithNeedle, findLineWithNeedle, foundLineEnd } from './needles';

// The WebAssembly SIMD kernel that finds bytes, line ends and literal strings, written in AssemblyScript. In its
// exported functions, input positions are offsets from the start of the input buffer (WINDOW), and output positions are
// addresses, counted from the start of the kernel's memory.
export { countByte, replaceByte } from './bytes';
export { findLineEnds } from './line-ends';
export { HEADROOM, LINE_ENDS, LINE_NUMBER, NEEDLES, SLACK, WINDOW } from './memory';
export { countLinesWithNeedle, findLineWithNeedle, foundLineEnd } from './needles';
export { numberLines } from './number-lines';

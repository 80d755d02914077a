// The scanning kernel, in AssemblyScript. Positions count from the start of the window, and addresses, which are what
// output is given by, from the start of memory.
export { squeezeBlanks } from './blanks';
export { countByte, replaceByte } from './bytes';
export { cutRows, linesCut, rowsCut, rowsOutputEnd, setCsvInput, setCsvOutput } from './csv';
export { cutCharacters, cutFields } from './cut';
export { findLineEnds } from './line-ends';
export {
  COLUMN_ORDER,
  HEADROOM,
  LINE_ENDS,
  LINE_NUMBER,
  MAX_COLUMNS,
  MAX_ORDERED,
  MAX_OUTPUT_DELIMITER,
  MAX_STEPS,
  NEEDLES,
  OUTPUT_DELIMITER,
  PICKED_COLUMNS,
  SLACK,
  STEPS,
  WINDOW,
} from './memory';
export { countLinesWithNeedle, findLineWithNeedle, foundLineEnd } from './needles';
export { numberLines } from './number-lines';

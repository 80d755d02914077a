// The WebAssembly SIMD kernel for cccut: everything in the scan kernel, plus the functions that cut lines and CSV. It
// is a separate binary so that the other tools do not spend start-up time loading code that only cccut uses.
export * from '../scan/index';
export {
  COLUMN_ORDER,
  MAX_COLUMNS,
  MAX_ORDERED,
  MAX_OUTPUT_DELIMITER,
  MAX_STEPS,
  OUTPUT_DELIMITER,
  PICKED_COLUMNS,
  STEPS,
} from '../scan/memory';
export { squeezeBlanks } from './blanks';
export { cutRows, linesCut, rowsCut, rowsOutputEnd, setCsvInput, setCsvOutput } from './csv';
export { cutCharacters, cutFields } from './lines';

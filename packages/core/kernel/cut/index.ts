// The scanning kernel and all that only cccut needs, which the other tools would take longer to start with.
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

// The counting kernel, in AssemblyScript. Each pass takes the length of a non-empty chunk of whole characters.
import { resetParagraphs } from './paragraphs';
import { resetWidth } from './width';
import { resetWords } from './words';

export { countAnyChars, countValidChars } from './chars';
export { countLines } from './lines';
export { WIDTHS, WIDTHS_SIZE, WINDOW, WINDOW_SIZE } from './memory';
export { countParagraphs, endsInParagraph, startsInParagraph } from './paragraphs';
export { setLocale } from './spaces';
export { measureWidth } from './width';
export { countWords } from './words';

export function reset(): void {
  resetWords();
  resetWidth();
  resetParagraphs();
}

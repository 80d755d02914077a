// The WebAssembly SIMD kernel that counts for ccwc, written in AssemblyScript. The JavaScript caller,
// `src/count/simd-scanner.ts`, puts a chunk of input at the address WINDOW, and calls one function for each count that
// it needs, passing the chunk's length in bytes. A chunk must not be empty or end in the middle of a character.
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

/** Clears the word, line width and paragraph state that is carried between chunks. Call it before a new input. */
export function reset(): void {
  resetWords();
  resetWidth();
  resetParagraphs();
}

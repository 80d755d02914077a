/**
 * The code that cchead and cctail share: flags, the headers between files, and finding the first or last lines or bytes
 * of an input. To find the last lines, a regular file is read backwards from its end, while a stream is read in full
 * and only its most recent lines are kept in memory.
 */
export { type Amount, keepLast, lengthBeforeLast, takeFirst } from './extract.ts';
export { COUNT_NOTE, HEADER_FLAGS, parseAmount, type SignedAmount } from './flags.ts';
export { type Headers, headerWriter } from './headers.ts';

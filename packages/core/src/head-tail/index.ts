/**
 * What cchead and cctail share: their flags, the headers between files, and finding the first or last lines or bytes of
 * an input. A regular file is searched from its end; a stream is held only as far back as the count reaches.
 */
export { type Amount, keepLast, lengthBeforeLast, takeFirst } from './extract.ts';
export { COUNT_NOTE, HEADER_FLAGS, parseAmount, type SignedAmount } from './flags.ts';
export { type Headers, headerWriter } from './headers.ts';

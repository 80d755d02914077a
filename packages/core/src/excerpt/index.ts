/**
 * What cchead and cctail share: their flags, the headers between files, and finding the first or last lines or bytes of
 * an input. A regular file is searched from its end; a stream is held only as far back as the count reaches.
 * @internal
 */
export * from './extract.ts';
export * from './flags.ts';
export * from './headers.ts';

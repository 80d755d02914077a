/** @internal The separators, roots and devices of each platform, as pure functions that touch no file. */
export * from './file-url.ts';
export * from './parts.ts';
export * from './patterns.ts';
export * from './search-path.ts';
export * from './system-name.ts';

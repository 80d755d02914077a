/**
 * The separators, roots and devices of each platform, as pure functions that touch no file. They take the platform as an
 * argument, so that Linux can test Windows's rules, and they normalise nothing, so that paths print as they were typed.
 * @internal
 */
export * from './file-url.ts';
export * from './parts.ts';
export * from './patterns.ts';
export * from './search-path.ts';
export * from './system-name.ts';

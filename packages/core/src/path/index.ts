/**
 * Path functions for Unix and Windows that never access the file system. They take the platform as an argument, so the
 * Windows rules can be tested on Linux. Except for `resolvePath`, they do not resolve `..`, so paths print as typed.
 */
export {
  asFileName,
  baseName,
  isAbsolute,
  isSeparator,
  joinPath,
  type Platform,
  parentOf,
  pathBelow,
  pathComponents,
  resolvePath,
  rootOf,
  startOfName,
  throughLastDotDot,
  withoutTrailingSeparators,
  withSingleTrailingSeparator,
  withSlashes,
} from './parts.ts';
export { patternVariants } from './patterns.ts';
export { splitSearchPath } from './search-path.ts';
export { isNullDevice, systemName, withoutLongPathPrefix } from './system-name.ts';

/**
 * The separators, roots and devices of each platform, as pure functions that touch no file. They take the platform as an
 * argument, so that Linux can test Windows's rules, and they normalise nothing, so that paths print as they were typed.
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

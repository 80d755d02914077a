import { type ByteString, b } from '../bytes/byte-string.ts';
import { attempt, ToolError } from '../io/errors.ts';
import { asFileName, baseName, joinPath, type Platform, rootOf, withoutRoot, withSlashes } from '../path/parts.ts';
import { expandBraces, hasBraces } from '../pattern/braces.ts';
import { wildcard } from '../pattern/wildcard.ts';
import { exists } from '../stat/file-info.ts';
import { collator } from '../text/collation.ts';
import type { Locale } from '../text/locale.ts';
import { quoteName } from '../text/quote.ts';
import { readNames } from './directory.ts';
import { Walker } from './walker.ts';

interface GlobSettings {
  readonly locale: Locale;
  readonly platform: Platform;
}

interface GlobOptions {
  /** Takes `app/[id]` for a name even when it is gone, where its neighbours must not stand in for it. */
  readonly literalBrackets?: boolean;
  /** Drops what a wildcard finds, but nothing that is named outright. */
  readonly ignore?: { ignoresGlobMatch(path: ByteString, searched: ByteString): boolean } | undefined;
}

interface Expansion {
  readonly paths: readonly ByteString[];
  /** False if a wildcard found nothing, not even something to ignore. */
  readonly hasMatches: boolean;
}

const WILDCARD = /[*?[]/;

/**
 * Expands the operands that look like patterns and name no file, so that a script acts alike under cmd.exe and sh.
 * A pattern without a match stays, to be reported like any missing file, and so does an alternative that is a name.
 */
export function expandGlobs(
  operands: readonly ByteString[],
  settings: GlobSettings,
  options: GlobOptions = {},
): ByteString[] {
  return operands.flatMap((operand) => {
    if (!isGlob(operand, settings.platform) || exists(operand)) return operand;
    const expansions = alternativesOf(operand, settings).map((pattern) => expand(pattern, settings, options));
    if (!expansions.some(({ hasMatches }) => hasMatches)) return operand;
    return [...new Set(expansions.flatMap(({ paths }) => paths))];
  });
}

/** The `?` of `\\?\` is not a wildcard. */
export function isGlob(operand: ByteString, platform: Platform): boolean {
  return WILDCARD.test(withoutRoot(operand, platform)) || hasBraces(operand);
}

/** Whether `literalBrackets` bears on a pattern: brackets are its only wildcards, or the only ones in its last name. */
export function hasNameBrackets(glob: ByteString, platform: Platform): boolean {
  const pattern = withoutRoot(withSlashes(glob, platform), platform);
  return hasOnlyBrackets(pattern) || hasOnlyBrackets(baseName(pattern, platform));
}

function hasOnlyBrackets(pattern: ByteString): boolean {
  return pattern.includes('[') && !/[*?]/.test(pattern);
}

function alternativesOf(operand: ByteString, { locale, platform }: GlobSettings): ByteString[] {
  try {
    return expandBraces(withSlashes(operand, platform));
  } catch (error) {
    throw error instanceof ToolError ? new ToolError(`${quoteName(operand, locale.utf8)}: ${error.message}`) : error;
  }
}

function expand(pattern: ByteString, settings: GlobSettings, { literalBrackets, ignore }: GlobOptions): Expansion {
  const { locale, platform } = settings;
  if (exists(pattern)) return { paths: [pattern], hasMatches: true };
  const root = rootOf(pattern, platform);
  const rest = pattern.slice(root.length);
  if (!WILDCARD.test(rest) || (literalBrackets && hasOnlyBrackets(rest))) {
    return { paths: [unescaped(pattern)], hasMatches: true };
  }
  // What leads up to the first wildcard is kept as typed.
  const fixed = root.concat(/^[^*?[\\]*\//.exec(rest)?.[0] ?? '');
  const segments = pattern.slice(fixed.length).split(/\/+/);
  const last = segments.findLastIndex(Boolean);
  if (literalBrackets && hasNameBrackets(pattern, platform))
    segments[last] = unescaped(segments[last] ?? '').replace(/[[\\]/g, b`\\$&`);
  const matches = matchBelow(fixed, segments, settings);
  const kept = matches.filter((path) => !ignore?.ignoresGlobMatch(path, fixed)).sort(collator(locale));
  return { paths: kept.map(asFileName), hasMatches: matches.length > 0 };
}

function matchBelow(directory: ByteString, segments: ByteString[], settings: GlobSettings): ByteString[] {
  if (segments.at(-1) === '**') segments.push(b`*`);
  let paths = [directory];
  for (const segment of segments) paths = [...new Set(paths.flatMap(segmentMatcher(segment, settings)))];
  return paths.filter(exists);
}

function segmentMatcher(
  segment: ByteString,
  { locale, platform }: GlobSettings,
): (directory: ByteString) => ByteString[] {
  if (segment === '**') return directoriesFrom;
  if (!WILDCARD.test(segment)) return (directory) => [joinPath(directory, unescaped(segment), platform)];
  const matches = wildcard(segment, { utf8: locale.utf8, protectsDot: true, ignoreCase: platform === 'win32' });
  return (directory) => {
    // Like a whole operand, `[id]` is itself where there is a file of that name.
    const isName = hasOnlyBrackets(segment) && exists(joinPath(directory, segment, platform));
    const names = isName ? [segment] : (attempt(() => readNames(directory || '.')) ?? []).filter(matches);
    return names.map((name) => joinPath(directory, name, platform));
  };
}

function unescaped(pattern: ByteString): ByteString {
  return pattern.replace(/\\(.)/gs, b`$1`);
}

/** As in a shell, `**` enters neither links nor hidden directories, and skips what it cannot read. */
function directoriesFrom(root: ByteString): ByteString[] {
  const directories = [root];
  new Walker({ onError() {} }).visitAll({ path: root }, ({ path, name, type }) => {
    const counts = type === 'directory' && !name.startsWith('.');
    if (counts) directories.push(path);
    return counts;
  });
  return directories;
}

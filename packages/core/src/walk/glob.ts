/**
 * Expands glob operands the way a Unix shell does. cmd.exe passes patterns on unexpanded, so the tools expand them
 * themselves, and an npm script behaves the same on every platform.
 *
 * Braces are expanded first. Each resulting pattern is split at its slashes, and matched one segment at a time against
 * the paths found so far. For example, `src/l?b/*.{ts,js}` gives two patterns, and the first is matched like this:
 *
 *   segment   action                     paths so far
 *   src/      keep as typed              src/
 *   l?b       match names in src/        src/lib
 *   *.ts      match names in src/lib     src/lib/a.ts, src/lib/b.ts
 *
 * Unlike in a shell, an operand that names an existing file, such as `app/[id]`, is never treated as a pattern.
 */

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
  /**
   * Whether `app/[id]` is a literal name even if no such file exists. As a glob, it would match `app/i` and `app/d`.
   * ccfind sets this when it changes files, so that it cannot change those two by mistake.
   */
  readonly literalBrackets?: boolean;
  /** Ignore rules that filter the matches of wildcards. A path given without wildcards is never filtered. */
  readonly ignore?: { ignoresGlobMatch(path: ByteString, globRoot: ByteString): boolean } | undefined;
}

interface Expansion {
  readonly paths: readonly ByteString[];
  /** False if the pattern has wildcards and matched no file. A match counts even if ignore rules then removed it. */
  readonly hasMatches: boolean;
}

const WILDCARD = /[*?[]/;

/**
 * Replaces each operand that is a glob with the paths that it matches. An operand that names an existing file is kept.
 *
 * A glob with no match is also kept, so that the tool reports it as a missing file. The same goes for a brace
 * alternative without wildcards: `{a,b}.txt` gives both `a.txt` and `b.txt`, whether or not they exist.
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

/** Returns whether an operand has wildcards or braces. The `?` in the Windows prefix `\\?\` is not a wildcard. */
export function isGlob(operand: ByteString, platform: Platform): boolean {
  return WILDCARD.test(withoutRoot(operand, platform)) || hasBraces(operand);
}

/**
 * Returns whether the `literalBrackets` option applies to a glob. It applies in two cases:
 *
 *   app/[id]/page.ts   brackets are the only wildcards in the whole glob
 *   app?/[id]          brackets are the only wildcards in the last component
 */
export function hasLiteralBrackets(glob: ByteString, platform: Platform): boolean {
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

/** Expands one pattern whose braces have already been expanded. The matches are sorted in the locale's order. */
function expand(pattern: ByteString, settings: GlobSettings, { literalBrackets, ignore }: GlobOptions): Expansion {
  const { locale, platform } = settings;
  if (exists(pattern)) return { paths: [pattern], hasMatches: true };
  const root = rootOf(pattern, platform);
  const rest = pattern.slice(root.length);
  if (!WILDCARD.test(rest) || (literalBrackets && hasOnlyBrackets(rest))) {
    return { paths: [unescaped(pattern)], hasMatches: true };
  }
  // Keep the directories before the first wildcard exactly as typed: `./src//` in `./src//*.ts`.
  const literalPrefix = root.concat(/^[^*?[\\]*\//.exec(rest)?.[0] ?? '');
  const segments = pattern.slice(literalPrefix.length).split(/\/+/);
  const last = segments.findLastIndex(Boolean);
  // Escape the brackets in the last component, so that they match literally.
  if (literalBrackets && hasLiteralBrackets(pattern, platform))
    segments[last] = unescaped(segments[last] ?? '').replace(/[[\\]/g, b`\\$&`);
  const matches = matchBelow(literalPrefix, segments, settings);
  const kept = matches.filter((path) => !ignore?.ignoresGlobMatch(path, literalPrefix)).sort(collator(locale));
  return { paths: kept.map(asFileName), hasMatches: matches.length > 0 };
}

function matchBelow(directory: ByteString, segments: ByteString[], settings: GlobSettings): ByteString[] {
  if (segments.at(-1) === '**') segments.push(b`*`);
  let paths = [directory];
  for (const segment of segments) paths = [...new Set(paths.flatMap(segmentMatcher(segment, settings)))];
  return paths.filter(exists);
}

/** Compiles one segment of a glob, such as `*.ts`, into a function that lists its matches in a given directory. */
function segmentMatcher(
  segment: ByteString,
  { locale, platform }: GlobSettings,
): (directory: ByteString) => ByteString[] {
  if (segment === '**') return directoriesFrom;
  if (!WILDCARD.test(segment)) return (directory) => [joinPath(directory, unescaped(segment), platform)];
  const matches = wildcard(segment, { utf8: locale.utf8, protectsDot: true, ignoreCase: platform === 'win32' });
  return (directory) => {
    // If a file is literally named `[id]`, the segment `[id]` means that file and is not a bracket expression.
    const isName = hasOnlyBrackets(segment) && exists(joinPath(directory, segment, platform));
    const names = isName ? [segment] : (attempt(() => readNames(directory || '.')) ?? []).filter(matches);
    return names.map((name) => joinPath(directory, name, platform));
  };
}

function unescaped(pattern: ByteString): ByteString {
  return pattern.replace(/\\(.)/gs, b`$1`);
}

/**
 * Returns `root` and every directory below it, which is what a `**` segment matches. As in a shell, the search does not
 * descend into symbolic links or hidden directories, and ignores read errors. Unlike in bash, `**` does not match a
 * link to a directory at all.
 */
function directoriesFrom(root: ByteString): ByteString[] {
  const directories = [root];
  new Walker({ onError() {} }).visitAll({ path: root }, ({ path, name, type }) => {
    const isMatch = type === 'directory' && !name.startsWith('.');
    if (isMatch) directories.push(path);
    return isMatch;
  });
  return directories;
}

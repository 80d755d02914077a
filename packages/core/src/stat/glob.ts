import { posix } from 'node:path';
import type { ByteString } from '../io/bytes.ts';
import { attempt, Failure } from '../io/errors.ts';
import { joinPath } from '../io/paths.ts';
import { wildcard } from '../pattern/wildcard.ts';
import { collator } from '../text/collation.ts';
import type { Locale } from '../text/locale.ts';
import { quoteName } from '../text/quote.ts';
import { expandBraces, hasBraces } from './braces.ts';
import { exists } from './file-info.ts';
import { readNames } from './folder.ts';
import { walk } from './walk.ts';

export interface GlobSettings {
  readonly locale: Locale;
  readonly platform: NodeJS.Platform;
}

export interface GlobOptions {
  /** Takes `app/[id]` for a name even when it is gone, where its neighbours must not stand in for it. */
  readonly literalBrackets?: boolean;
  /** Drops what a wildcard finds, but nothing that is spelled out. */
  readonly ignore?: { excludesMatch(path: ByteString, searched: ByteString): boolean } | undefined;
}

interface Expansion {
  readonly paths: readonly ByteString[];
  /** False if a wildcard found nothing, not even something to ignore. */
  readonly isFruitful: boolean;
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
    if (!isGlob(operand) || exists(operand)) return operand;
    const expansions = alternativesOf(operand, settings).map((pattern) => expand(pattern, settings, options));
    if (!expansions.some(({ isFruitful }) => isFruitful)) return operand;
    return [...new Set(expansions.flatMap(({ paths }) => paths))];
  });
}

export function isGlob(operand: ByteString): boolean {
  return WILDCARD.test(operand) || hasBraces(operand);
}

/** Whether `literalBrackets` bears on a pattern: brackets are its only wildcards, or the only ones in its last name. */
export function hasNameBrackets(pattern: ByteString): boolean {
  return hasOnlyBrackets(pattern) || hasOnlyBrackets(posix.basename(pattern));
}

function hasOnlyBrackets(pattern: ByteString): boolean {
  return pattern.includes('[') && !/[*?]/.test(pattern);
}

function alternativesOf(operand: ByteString, { locale, platform }: GlobSettings): ByteString[] {
  try {
    return expandBraces(platform === 'win32' ? operand.replaceAll('\\', '/') : operand);
  } catch (error) {
    throw error instanceof Failure ? new Failure(`${quoteName(operand, locale.utf8)}: ${error.message}`) : error;
  }
}

function expand(pattern: ByteString, { locale }: GlobSettings, { literalBrackets, ignore }: GlobOptions): Expansion {
  if (exists(pattern)) return { paths: [pattern], isFruitful: true };
  if (!WILDCARD.test(pattern) || (literalBrackets && hasOnlyBrackets(pattern))) {
    return { paths: [unescaped(pattern)], isFruitful: true };
  }
  // What leads up to the first wildcard is kept as typed: it may be a root, a drive or a network share.
  const fixed = /^[^*?[\\]*\//.exec(pattern)?.[0] ?? '';
  const segments = pattern.slice(fixed.length).split(/\/+/);
  const last = segments.findLastIndex(Boolean);
  if (literalBrackets && hasNameBrackets(pattern))
    segments[last] = unescaped(segments[last] ?? '').replace(/[[\\]/g, '\\$&');
  const matches = matchBelow(fixed, segments, locale.utf8);
  const kept = matches.filter((path) => !ignore?.excludesMatch(path, fixed)).sort(collator(locale));
  // A file named - is not standard input.
  return { paths: kept.map((path) => (path === '-' ? './-' : path)), isFruitful: matches.length > 0 };
}

function matchBelow(directory: ByteString, segments: ByteString[], utf8: boolean): ByteString[] {
  if (segments.at(-1) === '**') segments.push('*');
  let paths = [directory];
  for (const segment of segments) paths = [...new Set(paths.flatMap(segmentMatcher(segment, utf8)))];
  return paths.filter(exists);
}

function segmentMatcher(segment: ByteString, utf8: boolean): (folder: ByteString) => ByteString[] {
  if (segment === '**') return foldersFrom;
  if (!WILDCARD.test(segment)) return (folder) => [joinPath(folder, unescaped(segment))];
  const matches = wildcard(segment, { utf8, protectsDot: true });
  return (folder) => {
    const names = attempt(() => readNames(folder || '.')) ?? [];
    // Like a whole operand, `[id]` is itself where there is a file of that name.
    const isName = hasOnlyBrackets(segment) && names.includes(segment);
    return (isName ? [segment] : names.filter(matches)).map((name) => joinPath(folder, name));
  };
}

function unescaped(pattern: ByteString): ByteString {
  return pattern.replace(/\\(.)/gs, '$1');
}

/** As in a shell, `**` enters neither links nor hidden folders, and passes over what it cannot read. */
function foldersFrom(root: ByteString): ByteString[] {
  const folders = [root];
  walk(root, {
    visit({ path, name, type }) {
      const counts = type === 'directory' && !name.startsWith('.');
      if (counts) folders.push(path);
      return counts;
    },
    problem() {},
  });
  return folders;
}

import type { ByteString } from '../io/bytes.ts';
import { attempt } from '../io/errors.ts';
import { joinPath } from '../io/paths.ts';
import { wildcard } from '../pattern/wildcard.ts';
import { collator } from '../text/collation.ts';
import type { Locale } from '../text/locale.ts';
import { exists } from './file-info.ts';
import { readNames } from './folder.ts';
import { walk } from './walk.ts';

export interface GlobSettings {
  readonly locale: Locale;
  readonly platform: NodeJS.Platform;
}

const WILDCARD = /[*?[]/;
const BRACES = /\{.*(,|\.\.).*\}/s;

/**
 * Expands the operands that look like patterns and name no file, so that a script acts alike under cmd.exe and sh.
 * A pattern without a match stays, to be reported like any missing file.
 */
export async function expandGlobs(operands: readonly ByteString[], settings: GlobSettings): Promise<ByteString[]> {
  const expanded: ByteString[][] = [];
  for (const operand of operands) {
    const isPattern = (WILDCARD.test(operand) || BRACES.test(operand)) && !exists(operand);
    const matches = isPattern ? await expand(operand, settings) : [];
    expanded.push(matches.length > 0 ? matches : [operand]);
  }
  return expanded.flat();
}

async function expand(operand: ByteString, { locale, platform }: GlobSettings): Promise<ByteString[]> {
  const pattern = platform === 'win32' ? operand.replaceAll('\\', '/') : operand;
  const patterns = BRACES.test(pattern) ? (await import('brace-expansion')).expand(pattern) : [pattern];
  return [...new Set(patterns.flatMap((each) => matchPattern(each, locale.utf8).sort(collator(locale))))];
}

function matchPattern(pattern: ByteString, utf8: boolean): ByteString[] {
  // What leads up to the first wildcard is kept as typed: it may be a root, a drive or a network share.
  const fixed = /^[^*?[\\]*\//.exec(pattern)?.[0] ?? '';
  const segments = pattern.slice(fixed.length).split(/\/+/);
  if (segments.at(-1) === '**') segments.push('*');
  let paths = [fixed];
  for (const segment of segments) paths = [...new Set(paths.flatMap(segmentMatcher(segment, utf8)))];
  return paths.filter(exists);
}

function segmentMatcher(segment: ByteString, utf8: boolean): (folder: ByteString) => ByteString[] {
  if (segment === '**') return foldersFrom;
  if (!WILDCARD.test(segment)) return (folder) => [joinPath(folder, segment.replace(/\\(.)/gs, '$1'))];
  const matches = wildcard(segment, { utf8, protectsDot: true });
  return (folder) =>
    (attempt(() => readNames(folder || '.')) ?? []).filter(matches).map((name) => joinPath(folder, name));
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

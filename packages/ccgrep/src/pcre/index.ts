/**
 * Translates a Perl-compatible (PCRE2) pattern into JavaScript regular expressions, for -P. Both engines backtrack in
 * the same order, so most syntax carries over directly. The rest is emulated, or rejected with an error that names the
 * construct.
 *
 * The stages are:
 *
 * 1. parser.ts parses the pattern into a syntax tree, and applies flags such as `(?i)` to its nodes.
 * 2. link.ts resolves group names, inlines calls such as `(?1)`, and checks look-behinds.
 * 3. start.ts makes a separate tree for the first position of a search, if that position is special (`\G`).
 * 4. repeats.ts rewrites the repeats that V8 would run differently from PCRE.
 * 5. writer.ts generates the JavaScript source, using captures.ts for back-references.
 *
 * outline.ts also derives simpler patterns from the tree, which speed up the search.
 *
 * For example, `id=\K\d++` becomes:
 *
 *     \u{69}\u{64}\u{3d}(?<kept>(?=(?<atomic1>(?:[0-9]){1,}))\k<atomic1>)
 *
 * The three escapes are `id=`. The group `kept` captures the text after `\K`, which is the part to report. The
 * look-ahead and the reference to `atomic1` emulate the possessive `++`. In `id=42`, the reported match is `42`.
 *
 * The main workarounds, with the output simplified:
 *
 *     Atomic groups     (?>a+)b  ->  (?=(?<g>a+))\k<g>b     V8 never backtracks into a look-ahead.
 *     \K                a\Kb     ->  a(?<kept>b)            The group shows where the match starts.
 *     Empty iterations  x(|a)*   ->  xa*?                   PCRE leaves a repeat after an empty iteration.
 *     Unset groups      (a)?b\1  ->  (a)?b(?=SET)\1         SET is a test that group 1 captured text.
 *     Long lines        a*       ->  (?>a{4096})*a{0,4095}  Emulated atomic groups keep V8's stack small.
 *
 * This folder is a separate bundle, so that only -P pays for loading it. The result is plain data, which can be sent to
 * worker threads.
 */
import type { ByteString } from '@tools/core/bytes';
import { decodeLossless, type RegexNode } from '@tools/core/pattern';
import { Alphabet } from './alphabet.ts';
import { END, START, wordCharacter } from './atoms.ts';
import { link } from './link.ts';
import { lastLiteral, outlineOf, relax } from './outline.ts';
import { parse } from './parser.ts';
import { inChunks, rebuildRepeats } from './repeats.ts';
import { splitAtStart } from './start.ts';
import {
  choice,
  contains,
  EMPTY,
  itemsOf,
  type Node,
  negativeLookAhead,
  negativeLookBehind,
  nodesIn,
  PatternError,
  sequence,
  unsupported,
} from './syntax.ts';
import { type Expression, writeExpression } from './writer.ts';

export type { Expression, Loop } from './writer.ts';
export { PatternError };

export interface Options {
  readonly utf8: boolean;
  readonly ignoreCase: boolean;
  readonly scope: 'anywhere' | 'word' | 'line';
}

export interface Search {
  /** The expression to try only at the position where a search starts. Undefined if that position is not special. */
  readonly atStart: Expression | undefined;
  /** The expression to search for after the starting position, or at every position if `atStart` is undefined. */
  readonly elsewhere: Expression;
}

export interface Translation {
  readonly search: Search;
  /**
   * An equivalent of `search` that uses little of V8's backtracking stack, for lines of a million characters or more.
   */
  readonly searchInLongLine: Search;
  /** The RegExp flags, `u` or `iu`. The caller adds `g` or `y`. */
  readonly flags: string;
  /** Whether the input is matched as UTF-8: in a UTF-8 locale, or if the pattern starts with `(*UTF)`. */
  readonly utf8: boolean;
  /**
   * The pattern approximated as a POSIX syntax tree. It is never run, but is analysed to find text that every match
   * contains, and to estimate backtracking.
   */
  readonly outline: RegexNode;
  /**
   * A simplified pattern that the linear-time engine can run, to skip positions where no match can start. It may match
   * more than the real pattern, but never less. Undefined if the pattern cannot be simplified in this way.
   */
  readonly relaxed: RegexNode | undefined;
  /**
   * A literal character that every match contains, listed in each of its cases if case is ignored. A line without it is
   * rejected at once. Empty if this check is not used.
   */
  readonly required: readonly string[];
}

/**
 * Matches the option verbs that may start a pattern. Only `(*UTF)` and `(*UCP)` have an effect here; the others control
 * PCRE's optimisations or select its defaults.
 */
const LEADING_VERBS = /^(?:\(\*(?:UTF8?|UCP|NO_JIT|NO_START_OPT|NO_AUTO_POSSESS|LF|BSR_UNICODE)\))*/;

/** Translates a -P pattern. Throws a PatternError if it is invalid or uses an unsupported construct. */
export function translate(pattern: ByteString, options: Options): Translation {
  const [verbs = ''] = LEADING_VERBS.exec(pattern) ?? [];
  const utf8 = options.utf8 || verbs.includes('UTF');
  const alphabet = new Alphabet(utf8, verbs.includes('UCP'));
  const text = utf8 ? decodeLossless(pattern, true) : pattern;
  if (/\p{Cs}/u.test(text))
    throw new PatternError('the pattern is not valid UTF-8; set LC_ALL=C to search for raw bytes');

  const linked = inScope(link(parse(text.slice(verbs.length), alphabet, options.ignoreCase)), options.scope, alphabet);
  const [atStart, elsewhere] = splitAtStart(linked).map((root) => root && rebuildRepeats(root));
  const write = (adapt: (root: Node) => Node): Search => ({
    atStart: atStart && writeExpression(adapt(atStart), utf8),
    elsewhere: writeExpression(adapt(elsewhere as Node), utf8),
  });
  return {
    search: write((root) => root),
    searchInLongLine: write(inChunks),
    flags: needsCaseFlag(linked, alphabet) ? 'iu' : 'u',
    utf8,
    outline: outlineOf(linked),
    relaxed: relax(linked),
    required: lastLiteral(linked) ?? [],
  };
}

/**
 * Wraps the pattern in the boundary tests for -w or -x. A branch that ends in `(*SKIP)(*FAIL)` gets no test at its end,
 * because it only marks text for the search to skip.
 */
function inScope(root: Node, scope: Options['scope'], alphabet: Alphabet): Node {
  const word = wordCharacter(alphabet);
  const [start, end] = {
    anywhere: [EMPTY, EMPTY],
    word: [negativeLookBehind(word), negativeLookAhead(word)],
    line: [START, END],
  }[scope];
  if (!contains(root, 'skip')) return sequence(start as Node, root, end as Node);
  const branches = topBranches(root).map((branch) => {
    const items = itemsOf(branch);
    const skips = items.at(-1)?.kind === 'skip';
    if (contains(sequence(...(skips ? items.slice(0, -1) : items)), 'skip'))
      throw unsupported(
        '(*SKIP)',
        ' in this position; put it at the end of a top-level alternative, as in a(*SKIP)(*FAIL)|b',
      );
    return skips ? branch : sequence(branch, end as Node);
  });
  return sequence(start as Node, choice(...branches));
}

/** Returns the top-level branches of a pattern, flattening nested alternations: `a|(?:b|c)` gives `a`, `b` and `c`. */
function topBranches(node: Node): Node[] {
  const [only, excess] = itemsOf(node);
  return only?.kind === 'alternation' && !excess ? only.items.flatMap(topBranches) : [node];
}

/**
 * Returns whether the RegExp needs the `i` flag. Only a case-insensitive back-reference does, because characters and
 * classes already list their other cases. The flag affects the whole pattern, so this throws if another part is
 * case-sensitive.
 */
function needsCaseFlag(root: Node, alphabet: Alphabet): boolean {
  const nodes = nodesIn(root);
  if (!nodes.some((node) => node.kind === 'backreference' && node.ignoresCase)) return false;
  const isCaseSensitive = (node: Node): boolean =>
    node.kind === 'set' ? alphabet.isCaseSensitive(node.members) : node.kind === 'backreference' && !node.ignoresCase;
  if (nodes.some(isCaseSensitive))
    throw unsupported(
      'a case-insensitive back-reference',
      ' when another part of the pattern is case-sensitive, as in (a)(?i)\\1',
    );
  return true;
}

/**
 * Translates a Perl-compatible expression for V8, or refuses it by name. It is bundled apart, so that only `-P` pays for
 * loading it, and its result is plain data that a worker can be sent.
 *
 *     text -> parser -> link -> repeats -> writer -> Translation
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
  EMPTY,
  holds,
  itemsOf,
  type Node,
  nodesIn,
  notAfter,
  notBefore,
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
  /** Tried just where a search starts, if that place is special. */
  readonly atStart: Expression | undefined;
  /** Searched for at every other place. */
  readonly elsewhere: Expression;
}

export interface Translation {
  readonly search: Search;
  /** The same, in a form that needs little of V8's stack. */
  readonly searchInLongLine: Search;
  /** V8's, besides `g` or `y`. */
  readonly flags: string;
  /** Whether text is UTF-8, which the pattern can ask for in any locale. */
  readonly utf8: boolean;
  readonly outline: RegexNode;
  /** Matches from wherever the pattern does, and needs no backtracking. */
  readonly relaxed: RegexNode | undefined;
  /** Every match holds one of these, if there are any. */
  readonly required: readonly string[];
}

/** Those that may start a pattern. The last few only steer PCRE's own shortcuts, or name its defaults. */
const LEADING_VERBS = /^(?:\(\*(?:UTF8?|UCP|NO_JIT|NO_START_OPT|NO_AUTO_POSSESS|LF|BSR_UNICODE)\))*/;

export function translate(pattern: ByteString, options: Options): Translation {
  const [verbs = ''] = LEADING_VERBS.exec(pattern) ?? [];
  const utf8 = options.utf8 || verbs.includes('UTF');
  const alphabet = new Alphabet(utf8, verbs.includes('UCP'));
  const text = utf8 ? decodeLossless(pattern, true) : pattern;
  if (/\p{Cs}/u.test(text)) throw new PatternError('it is not valid UTF-8; LC_ALL=C searches for bytes');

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

/** A branch that ends in `(*SKIP)(*FAIL)` is matched to its end, and the search then goes on from there. */
function inScope(root: Node, scope: Options['scope'], alphabet: Alphabet): Node {
  const word = wordCharacter(alphabet);
  const [start, end] = { anywhere: [EMPTY, EMPTY], word: [notAfter(word), notBefore(word)], line: [START, END] }[scope];
  if (!holds(root, 'skip')) return sequence(start as Node, root, end as Node);
  const branches = topBranches(root).map((branch) => {
    const items = itemsOf(branch);
    const skips = items.at(-1)?.kind === 'skip';
    if (holds(sequence(...(skips ? items.slice(0, -1) : items)), 'skip'))
      throw unsupported('(*SKIP) anywhere but at the end of a branch of the whole pattern');
    return skips ? branch : sequence(branch, end as Node);
  });
  return sequence(start as Node, choice(...branches));
}

/** Looks into a group that is all there is of a branch. */
function topBranches(node: Node): Node[] {
  const [only, excess] = itemsOf(node);
  return only?.kind === 'alternation' && !excess ? only.items.flatMap(topBranches) : [node];
}

/** Sets list their other cases themselves. Only a back-reference needs V8's flag, which holds for the whole pattern. */
function needsCaseFlag(root: Node, alphabet: Alphabet): boolean {
  const nodes = nodesIn(root);
  if (!nodes.some((node) => node.kind === 'backreference' && node.ignoresCase)) return false;
  const mindsCase = (node: Node): boolean =>
    node.kind === 'set' ? alphabet.mindsCase(node.members) : node.kind === 'backreference' && !node.ignoresCase;
  if (nodes.some(mindsCase)) throw unsupported('a back-reference that ignores case, beside a part that does not,');
  return true;
}

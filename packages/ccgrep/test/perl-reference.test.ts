/** Compares the -P translation and its prefilter with a simple backtracking matcher that follows PCRE's rules. */

import { toBytes } from '@tools/core/bytes';
import { catching } from '@tools/core/io';
import { characterSetSource } from '@tools/core/pattern';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { acceptedShare, perlLines, perlPatterns } from '#harness';
import { linearEngine } from '../src/match/linear-engine.ts';
import { perlSearch } from '../src/match/perl-search.ts';
import { Alphabet } from '../src/pcre/alphabet.ts';
import { translate } from '../src/pcre/index.ts';
import { parse } from '../src/pcre/parser.ts';
import { PatternError } from '../src/pcre/syntax.ts';
import { perlMatcher } from './perl-matcher.ts';

const OPTIONS = { utf8: true, ignoreCase: false, scope: 'anywhere' };

const pick = (text) => fc.constantFrom(...text.split(' '));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

function patterns(depth) {
  const atoms = [joined(pick('a a b .'), pick('  * ? + *? ?? *+')), pick('\\K \\K \\b $ (?=a) (?!b) (?<=a)')];
  const group = () => joined(pick('( (?: (?>'), patterns(depth - 1), pick(') )* )* )+ )? )*? )+? ){2} ){0,2} )*+'));
  const branch = fc.array(fc.oneof(...atoms, ...(depth > 0 ? [group(), group()] : [])), { maxLength: 3 });
  return fc.array(branch, { minLength: 1, maxLength: 2 }).map((all) => all.map((items) => items.join('')).join('|'));
}
const withReference = joined(
  pick('.(?:( .(?:( (?:('),
  patterns(0),
  pick(') )? b)+ )|b'),
  patterns(0),
  pick(')\\1 )\\1* )(?(1)a|b) \\1)+'),
);
const lines = fc.array(fc.string({ unit: pick('a a b -'), maxLength: 5 }), { minLength: 8, maxLength: 8 });

/**
 * A simple backtracking matcher, with one function for each kind of node. `state` holds the position and the captures.
 * Each function calls `next` for every way in which its node can match, in order, until the rest of the pattern
 * matches.
 */
const WALKS = {
  set: (node, state, next) => holdsAt(characterSetSource(node, true), state) && next({ ...state, at: state.at + 1 }),
  assert: ({ source }, state, next) => holdsAt(source, state) && next(state),
  keep: (_, state, next) => next({ ...state, start: state.at }),
  sequence: ({ items }, state, next) => items.reduceRight((rest, item) => (now) => walk(item, now, rest), next)(state),
  alternation: ({ items }, state, next) => items.reduce((match, item) => match || walk(item, state, next), false),
  group: ({ item, number }, state, next) =>
    walk(item, state, (now) => next({ ...now, [number]: now.text.slice(state.at, now.at) })),
  atomic: ({ item }, state, next) => [walk(item, state, (now) => now)].filter(Boolean).map(next)[0],
  look: ({ item, isBehind, isNegated }, state, next) =>
    Boolean(walk(item, { ...state, at: state.at - Number(isBehind) }, () => true)) !== isNegated && next(state),
  backreference: ({ group }, state, next) =>
    group in state && holdsAt(state[group], state) && next({ ...state, at: state.at + state[group].length }),
  'took-part': ({ group }, state, next) => group in state && next(state),
  repeat(node, state, next) {
    const { item, min, max, isLazy } = node;
    const rest = { ...node, min: Math.max(0, min - 1), max: max - 1 };
    const endsIfEmpty = min <= 1 && max === Number.POSITIVE_INFINITY;
    const again = () =>
      max > 0 && walk(item, state, (now) => (endsIfEmpty && now.at === state.at ? next(now) : walk(rest, now, next)));
    if (min > 0) return again();
    return isLazy ? next(state) || again() : again() || next(state);
  },
};
const walk = (node, state, next) => WALKS[node.kind](node, state, next);
const holdsAt = (source, { text, at }) => at >= 0 && Object.assign(RegExp(source, 'uy'), { lastIndex: at }).test(text);

function referenceMatches(pattern, text) {
  const { root } = parse(pattern, new Alphabet(true, false), false);
  const found = [];
  for (let at = 0; at <= text.length; ) {
    const match = walk(root, { text, at, start: at }, (state) => state);
    if (match) found.push(match);
    at = match ? Math.max(match.at, match.start + 1) : at + 1;
  }
  const shown = found.filter(({ start, at }) => at > start);
  return found.length > 0 ? shown.map(({ start, at }) => `${start}:${text.slice(start, at)}`) : undefined;
}

test.each([
  ['repeats and \\K', patterns(1), 0.95],
  ['back-references', withReference, 0.5],
])('%s match as in PCRE', (_, arbitrary, minShare) => {
  const share = acceptedShare(fc.tuple(arbitrary, lines), ([pattern]) => perlMatcher(pattern), {
    accepted: (matchesIn, [pattern, texts]) =>
      expect(texts.map(matchesIn)).toEqual(texts.map((text) => referenceMatches(pattern, text))),
    refused: (error) => expect(error).toBeInstanceOf(PatternError),
  });
  expect(share).toBeGreaterThan(minShare);
});

test('the relaxed pattern matches from wherever the pattern does', () => {
  let checked = 0;
  fc.assert(
    fc.property(perlPatterns, fc.array(perlLines, { minLength: 10 }), (pattern, texts) => {
      const translation = catching(PatternError, () => translate(toBytes(pattern), OPTIONS));
      if (!translation?.relaxed) return;
      const [search, relaxed] = [perlSearch(translation, false), linearEngine(translation.relaxed, OPTIONS)];
      for (const text of texts.filter((each) => search(each, 0))) {
        checked++;
        expect(search(text, relaxed.finder(text)(0).start)).toEqual(search(text, 0));
      }
    }),
  );
  expect(checked).toBeGreaterThan(100);
});

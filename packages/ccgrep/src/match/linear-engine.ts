import { catching, ToolError } from '@tools/core/io';
import {
  type Assertion,
  canBeEmpty,
  childrenOf,
  type MatchOptions,
  type RegexNode,
  regexSource,
  repeatSource,
  someNode,
} from '@tools/core/pattern';
import { wordTest } from './characters.ts';
import type { Engine, Span } from './engine.ts';
import { FramedText, framedCharacter, STRIDE } from './framed-text.ts';

type Library = typeof import('re2js');
type Expression = InstanceType<Library['RE2JS']>;

/** RE2's limit on a repeat count such as `{1000}`, and on the product of nested counts. */
const MAX_COUNT = 1000;
/**
 * The largest pattern allowed, in characters, after expanding counted repeats (`a{3}` counts as 3). Compiling a larger
 * one takes seconds and gigabytes.
 */
const MAX_CHARACTERS = 200_000;

/**
 * The RE2 syntax for each assertion. The word assertions work only on a `FramedText`, which wraps word characters in
 * underscores and all other characters in newlines.
 */
const ASSERTIONS: Readonly<Record<Assertion, string>> = {
  start: '\\A',
  end: '\\z',
  'word-boundary': '\\b',
  'non-word-boundary': '\\B',
  'word-start': '^\\b',
  'word-end': '\\b$',
  'no-word-before': '^',
  'no-word-after': '$',
};

/**
 * Returns an engine based on re2js, which runs in linear time and finds the leftmost-longest match. It does not support
 * back-references. Throws a ToolError if the pattern is too large.
 */
export function linearEngine(node: RegexNode, { utf8, ignoreCase }: MatchOptions): Engine {
  if (unrolledSize(node) > MAX_CHARACTERS) {
    throw new ToolError(
      'the pattern is too large: it exceeds 200,000 characters once repeats are expanded (a{3} expands to aaa)',
    );
  }
  const library = require('re2js') as Library;
  const { RE2JS } = library;
  const isFramed = someNode(node, (each) => each.kind === 'assert' && each.at !== 'start' && each.at !== 'end');
  const source = regexSource(node, utf8, {
    character: (character) => (isFramed ? framedCharacter(character) : character),
    assertion: (at) => ASSERTIONS[at],
    repeat: (item, min, max, itemNode) => repeatInSteps(item, min, max, stepFor(itemNode)),
  });
  const flags = RE2JS.LONGEST_MATCH | RE2JS.MULTILINE | (ignoreCase ? RE2JS.CASE_INSENSITIVE : 0);
  const expression = catching(library.RE2JSException, () => RE2JS.compile(source.replaceAll('\\u{', '\\x{'), flags));
  if (!expression) throw new ToolError('the pattern is too large; shorten it, or use smaller repeat counts in {N}');
  if (isFramed) return framedEngine(expression, library, canBeEmpty(node));
  return { test: (text) => expression.test(text), finder: (text) => finderOf(expression.matcher(text)) };
}

function framedEngine(expression: Expression, { MatcherInput }: Library, matchesEmpty: boolean): Engine {
  const isWord = wordTest();
  const finder: Engine['finder'] = (text) => {
    const framed = new FramedText(text, isWord);
    const find = finderOf(expression.matcher(Object.assign(MatcherInput.utf16(''), { charSequence: framed })));
    return (from) => {
      let span = find(Math.min(from * STRIDE, framed.length));
      // In the framed text, `a` appears as `_a_`. Skip an empty match inside those three characters, because the real
      // line has no such position.
      while (span && !framed.isBetweenFrames(span.start)) span = find(span.start + 1);
      return span && { start: span.start / STRIDE, end: span.end / STRIDE };
    };
  };
  // Use re2js's `test` where possible, as it is several times as fast as `find`. A pattern that can match the empty
  // string needs `finder`, which checks that the match is at a position of the real line.
  const test: Engine['test'] = matchesEmpty
    ? (text) => finder(text)(0) !== undefined
    : (text) => expression.test(new FramedText(text, isWord) as unknown as string);
  return { test, finder };
}

function finderOf(matcher: ReturnType<Expression['matcher']>): (from: number) => Span | undefined {
  return (from) => (matcher.find(from) ? { start: matcher.start(), end: matcher.end() } : undefined);
}

/**
 * Splits a repeat into several whose counts are at most `step`: with a step of 1000, `a{1500}` gives `a{1000}a{500}`.
 */
function repeatInSteps(source: string, min: number, max: number, step: number): string {
  let repeats = '';
  let [needed, allowed] = [min, max];
  while (Number.isFinite(allowed) ? allowed > step : needed > step) {
    repeats += repeatSource(source, Math.min(needed, step), step);
    [needed, allowed] = [Math.max(0, needed - step), allowed - step];
  }
  return repeats + repeatSource(source, needed, allowed);
}

/**
 * Returns the largest repeat count that RE2 accepts on a node. Nested counts multiply and may not exceed 1000, so the
 * result for `a{10}` is 100.
 */
function stepFor(node: RegexNode): number {
  const step = childrenOf(node).reduce((min, child) => Math.min(min, stepFor(child)), MAX_COUNT);
  return node.kind === 'repeat' ? Math.floor(step / Math.min(step, copiesOf(node))) : step;
}

function unrolledSize(node: RegexNode): number {
  const size = childrenOf(node).reduce((sum, child) => sum + unrolledSize(child), 0) || 1;
  return node.kind === 'repeat' ? size * copiesOf(node) : size;
}

function copiesOf({ min, max }: { min: number; max: number }): number {
  return Math.max(1, Number.isFinite(max) ? max : min);
}

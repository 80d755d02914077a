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

/** RE2's limit for a count, and for the product of counts within counts. */
const MAX_COUNT = 1000;
/** With every count written out. Past this, compiling takes seconds and gigabytes. */
const MAX_CHARACTERS = 200_000;

/** Each assertion in RE2's syntax, for the text of a `FramedText`. */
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

/** RE2, which takes linear time and finds the longest match. It cannot refer back to groups. */
export function linearEngine(node: RegexNode, { utf8, ignoreCase }: MatchOptions): Engine {
  if (writtenOutSize(node) > MAX_CHARACTERS) {
    throw new ToolError('the pattern is too large: with its counts written out, it passes 200,000 characters');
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
  if (!expression) throw new ToolError('the pattern is too large to match in linear time');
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
      // An empty match inside a frame means nothing.
      while (span && !framed.isBetweenFrames(span.start)) span = find(span.start + 1);
      return span && { start: span.start / STRIDE, end: span.end / STRIDE };
    };
  };
  // Testing is several times as fast as finding, but cannot tell where an empty match was.
  const test: Engine['test'] = matchesEmpty
    ? (text) => finder(text)(0) !== undefined
    : (text) => expression.test(new FramedText(text, isWord) as unknown as string);
  return { test, finder };
}

function finderOf(matcher: ReturnType<Expression['matcher']>): (from: number) => Span | undefined {
  return (from) => (matcher.find(from) ? { start: matcher.start(), end: matcher.end() } : undefined);
}

function repeatInSteps(source: string, min: number, max: number, step: number): string {
  let repeats = '';
  let [needed, allowed] = [min, max];
  while (Number.isFinite(allowed) ? allowed > step : needed > step) {
    repeats += repeatSource(source, Math.min(needed, step), step);
    [needed, allowed] = [Math.max(0, needed - step), allowed - step];
  }
  return repeats + repeatSource(source, needed, allowed);
}

/** The largest count that RE2 takes around a node. */
function stepFor(node: RegexNode): number {
  const step = childrenOf(node).reduce((min, child) => Math.min(min, stepFor(child)), MAX_COUNT);
  return node.kind === 'repeat' ? Math.floor(step / Math.min(step, copiesOf(node))) : step;
}

function writtenOutSize(node: RegexNode): number {
  const size = childrenOf(node).reduce((sum, child) => sum + writtenOutSize(child), 0) || 1;
  return node.kind === 'repeat' ? size * copiesOf(node) : size;
}

function copiesOf({ min, max }: { min: number; max: number }): number {
  return Math.max(1, Number.isFinite(max) ? max : min);
}

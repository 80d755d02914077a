import { attempt, Failure } from '@tools/core/io';
import {
  type Assertion,
  literal,
  type MatchOptions,
  type RegexNode,
  STRAY_BYTES,
  someNode,
  spellRegex,
  spellRepeat,
  WORD_MEMBERS,
} from '@tools/core/pattern';
import type { Engine, Span } from './engine.ts';

const LARGEST_COUNT = 1000;

/*
 * RE2 cannot look around, and its word edges know only ASCII. So for a pattern that asks about words, each character
 * of the line is framed: by underscores if it belongs to a word, and by newlines if not. Between two frames RE2's own
 * \b, ^ and $ then tell all there is to know. Underscores and newlines of the line itself get stand-ins.
 */
const FRAME = '[_\\n]';
const FRAME_CHARACTERS = ['_', '\n'];
const ASSERTIONS: Readonly<Record<Assertion, string>> = {
  start: '\\A',
  end: '\\z',
  edge: '\\b',
  'no-edge': '\\B',
  'word-start': '^\\b',
  'word-end': '\\b$',
  'no-word-before': '^',
  'no-word-after': '$',
};

/** RE2, which takes linear time and finds the longest match. It cannot refer back to groups. */
export function linearEngine(node: RegexNode, { utf8, ignoreCase }: MatchOptions): Engine {
  const { RE2JS } = require('re2js') as typeof import('re2js');
  const isFramed = someNode(node, (each) => each.kind === 'assert' && each.at !== 'start' && each.at !== 'end');
  const source = spellRegex(node, utf8, {
    character: (character) => (isFramed ? framedCharacter(character) : character),
    assertion: (at) => ASSERTIONS[at],
    repeat: repeatInSteps,
  });
  const flags = RE2JS.LONGEST_MATCH | RE2JS.MULTILINE | (ignoreCase ? RE2JS.CASE_INSENSITIVE : 0);
  const expression = attempt(() => RE2JS.compile(source.replaceAll('\\u{', '\\x{'), flags));
  if (!expression) throw new Failure('the pattern is too large to match in linear time');

  const finder = (text: string): ((from: number) => Span | undefined) => {
    const matcher = expression.matcher(text);
    return (from) => (matcher.find(from) ? { start: matcher.start(), end: matcher.end() } : undefined);
  };
  if (!isFramed) return { test: (text) => expression.test(text), finder };
  return { test: (text) => framedFinder(text, finder)(0) !== undefined, finder: (text) => framedFinder(text, finder) };
}

function repeatInSteps(source: string, min: number, max: number): string {
  if (min > LARGEST_COUNT)
    return (
      spellRepeat(source, LARGEST_COUNT, LARGEST_COUNT) +
      repeatInSteps(source, min - LARGEST_COUNT, max - LARGEST_COUNT)
    );
  if (max <= LARGEST_COUNT || !Number.isFinite(max)) return spellRepeat(source, min, max);
  return spellRepeat(source, min, LARGEST_COUNT) + repeatInSteps(source, 0, max - LARGEST_COUNT);
}

function standIn(char: string): string {
  return String.fromCharCode(STRAY_BYTES + char.charCodeAt(0));
}

function framedCharacter(source: string): string {
  const standIns = FRAME_CHARACTERS.filter((char) => new RegExp(source, 'u').test(char)).map(
    (char) => `|${literal(standIn(char))}`,
  );
  return `${FRAME}(?:${source}${standIns.join('')})${FRAME}`;
}

function framedFinder(text: string, finder: Engine['finder']): (from: number) => Span | undefined {
  const word = new RegExp(`[${WORD_MEMBERS}]`, 'u');
  // Where each frame starts in the framed text, by where its character starts in the line, and the reverse.
  const toFramed = new Int32Array(text.length + 1);
  const toPlain = new Int32Array(text.length * 3 + 1).fill(-1);
  const frames: string[] = [];
  let [plain, framed] = [0, 0];
  for (const char of text) {
    const frame = word.test(char) ? '_' : '\n';
    frames.push(frame + (FRAME_CHARACTERS.includes(char) ? standIn(char) : char) + frame);
    toFramed.fill(framed, plain, plain + char.length);
    toPlain[framed] = plain;
    plain += char.length;
    framed += char.length + 2;
  }
  toFramed[plain] = framed;
  toPlain[framed] = plain;

  const find = finder(frames.join(''));
  return (from) => {
    let span = find(toFramed[from] ?? framed);
    // An empty match inside a frame means nothing.
    while (span && (toPlain[span.start] === -1 || toPlain[span.end] === -1)) span = find(span.start + 1);
    return span && { start: toPlain[span.start] ?? 0, end: toPlain[span.end] ?? 0 };
  };
}

/** fast-check generators for random Perl-compatible patterns, and for input lines that those patterns often match. */
import fc from 'fast-check';

const words = (text: string): string[] => text.trim().split(/\s+/);
const joined = (parts: string[]): string => parts.join('');

const LITERALS = [...'aaaaabbbbcAk1 -é😀]{}#'];
const CLASSES = words(String.raw`
  . . . \w \w \W \d \D \s \S \h \H \v \V \N \R \n \r \t \e \x61 \x{e9} \xc3 \141 \o{142} \cI \0 \. \- \Qa.\E \Qb\E a{,2} {1
  [ab] [^a] [a-c] []a] [^]b] [a\-c] [\w-] [\s\S] [^\W_] [^\S\n] [\H1] [\Qa]\E] [é-ü] [\x00-\x7f] [^\x00-\x7f] [\b] [k-s] [A-Z]
  [[:alpha:]] [[:^lower:]] [[:upper:]1] [^[:punct:]] [[:word:][:space:]] \pL \p{Lu} \PL \p{^Ll} \p{L&} \p{Latin} \p{Xan} \p{So} [\P{L}a]`);
const ASSERTIONS = words(String.raw`^ $ \b \b \B \A \z \Z \K \K \K \G [[:<:]] [[:>:]] (*F) (?#a)`);
const FLAGS = words('(?i) (?-i) (?s) (?m) (?x) (?U) (?n) (?^) (?xx)');
const GROUP_REFERENCES = words(String.raw`\1 \1 \1 \2 \g1 \g{-1} \k<n> \k{n} (?P=n) (?1) (?&n) \g<2> (?-1)`);
const OPENINGS = words(`
  ( ( ( ( (?: (?: (?: (?> (?= (?! (?| (?i: (?-i: (?s: (?x: (?<n> (?'n' (?P<n> (?(1) (?(?=a) (?(?<!b)`);
const REPEATS = words('* * + + ? ? {2} {1,2} {0,2} {2,} {0}');

const pick = (choices: string[]): fc.Arbitrary<string> => fc.constantFrom(...choices);
const weighted = (...rows: [number, fc.Arbitrary<string>][]): fc.Arbitrary<string> =>
  fc.oneof(...rows.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const character = weighted([3, pick(LITERALS)], [2, pick(CLASSES)]);
const repeat = weighted([1, pick([''])], [1, fc.tuple(pick(REPEATS), pick(['', '', '', '?', '+'])).map(joined)]);

function alternatives(piece: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const branch = weighted([15, fc.array(piece, { minLength: 1, maxLength: 3 }).map(joined)], [1, pick([''])]);
  return weighted([2, branch], [1, fc.array(branch, { minLength: 2, maxLength: 3 }).map((all) => all.join('|'))]);
}

function patternOf(depth: number): fc.Arbitrary<string> {
  const behind = alternatives(weighted([6, character], [1, pick([...ASSERTIONS, '(a)', '\\1', '(?>a|b)'])]));
  const group = depth > 0 ? fc.tuple(pick(OPENINGS), patternOf(depth - 1), pick([')']), repeat).map(joined) : character;
  return alternatives(
    weighted(
      [22, fc.tuple(character, repeat).map(joined)],
      [12, group],
      [5, pick(ASSERTIONS)],
      [2, fc.tuple(pick(['(?<=', '(?<!']), behind, pick([')'])).map(joined)],
      [1, pick(FLAGS)],
    ),
  );
}

/**
 * Generates a capture group followed by a back-reference or subroutine call. If references were placed at random, few
 * would have a group to refer to.
 */
const withReference = fc.tuple(
  pick(['(', '(?<n>']),
  patternOf(1),
  pick([')']),
  repeat,
  patternOf(0),
  pick(GROUP_REFERENCES),
  repeat,
);

export const perlPatterns: fc.Arbitrary<string> = weighted(
  [20, patternOf(2)],
  [6, withReference.map(joined)],
  [1, patternOf(1).map((pattern) => `(*UCP)${pattern}`)],
  [1, fc.tuple(patternOf(0), pick(['(*SKIP)(*F)|']), patternOf(1)).map(joined)],
);

/** Generates short input lines for the random patterns. Some contain a newline, to exercise `grep -z`. */
export const perlLines: fc.Arbitrary<string> = fc
  .array(pick([...'aaaaaaabbbbbcAB1_ -.]{}éÉ😀k\u212a\u00a0\t\r\n']), { maxLength: 9 })
  .map(joined);

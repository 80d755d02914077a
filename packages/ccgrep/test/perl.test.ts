import { expect, test } from 'vitest';
import { runTool, success } from '#harness';
import { PatternError, translate } from '../src/pcre/index.ts';
import { perlMatcher } from './perl-matcher.ts';

// Each row is a pattern, a line, and the matches (`offset:text`) that GNU `grep -obzP` prints.
test.each([
  // `\K`, which resets the start of the match
  ['a\\Kb|c', 'abc', ['1:b', '2:c']],
  ['(a\\Kb)c', 'abc', ['1:bc']],
  ['a\\Kb\\Kc', 'abc', ['2:c']],
  ['(?:x\\K)?y', 'y xy', ['0:y', '3:y']],
  ['(?:a\\K)+b', 'aab', ['2:b']],
  ['(?:a\\K|b)+c', 'babbc', ['2:bbc']],
  ['(?:a|a\\K)+b', 'aab', ['0:aab']],
  ['(?:(?:a\\K|b)+c)+', 'bcabcbc', ['3:bcbc']],
  ['(?:a\\K|b){3}', 'abb', ['1:bb']],
  ['(?>a\\Kb)c', 'abc', ['1:bc']],
  ['(?:\\S+\\s+\\K){2}\\S+', 'a b c d', ['4:c']],
  ['a\\K|b', 'abab', []],
  // Lazy, possessive and empty repeats
  ['<.+?>', '<a><b>', ['0:<a>', '3:<b>']],
  ['a++a|(?>b+)b', 'aabb', undefined],
  ['(?U)a+b+?', 'aabb', ['0:aabb']],
  ['a{2}+', 'aaa', ['0:aa']],
  ['x(|a)*', 'xaa', ['0:x']],
  ['(a?|b)*', 'ab', ['0:a']],
  ['x(a*?)+b?', 'xab', ['0:x']],
  ['x(a??)?', 'xa', ['0:x']],
  ['x(?:\\b|a){0,2}', 'xaa x', ['0:xaa', '4:x']],
  ['(.*|\\n)*', 'a\nb', ['0:a', '2:b']],
  ['(?:a*+|b)*c?', 'abc', ['0:a', '2:c']],
  // Inline flags such as `(?i)`
  ['a(?i)b|c', 'aB C AB', ['0:aB', '3:C']],
  ['((?i)a)b', 'Ab AB', ['0:Ab']],
  ['(?i:é)É', 'ÉÉ Éé', ['0:ÉÉ']],
  ['(?i)[k-s]\\p{Lu}', 'ſA Ka', ['0:ſA']],
  ['(?i)[[:upper:]]', 'a', ['0:a']],
  ['(?i)[^а-я]', 'Ж!', ['2:!']],
  ['(?s)a.b', 'a\nb', ['0:a\nb']],
  ['(?m)^b$', 'a\nb\n', ['2:b']],
  ['(?x) a [ ] b + # c', 'a bb', ['0:a bb']],
  ['(?xx)[a b]+', 'a b', ['0:a', '2:b']],
  ['(?i)(?^)a', 'Aa', ['1:a']],
  ['(?n)(a)(?<x>b)\\1', 'abb aba', ['0:abb']],
  // Backslash escapes
  ['\\d\\s\\w+', '1 aé', ['0:1 a']],
  ['(*UCP)\\b\\w+\\b', 'naïve', ['0:naïve']],
  ['(*UCP)[^\\W_]+', 'é_٣', ['0:é', '3:٣']],
  ['\\h+', 'a\t\u00a0b', ['1:\t\u00a0']],
  ['a\\R\\n?b|\\R\\n', 'a\r\nb\r\n', ['0:a\r\nb']],
  ['\\e\\cA\\x41\\x{e9}\\101\\o{102}', '\u001b\u0001AéAB', ['0:\u001b\u0001AéAB']],
  ['\\Aa|b\\Z|c\\z', 'aab\n', ['0:a', '2:b']],
  ['\\Qa.*\\E+\\Q[', 'a.**[', ['0:a.**[']],
  ['\\N{2}\\N{U+61}', 'bba', ['0:bba']],
  ['[[:<:]]a.|.b[[:>:]]', 'aab cbb', ['0:aa', '5:bb']],
  ['\\B.', '😀😀', ['0:😀', '4:😀']],
  // Character classes, and brackets and braces as literals
  ['[]a]+', 'a]', ['0:a]']],
  ['[^]a]', 'a]b', ['2:b']],
  ['a]}', 'a]}', ['0:a]}']],
  ['a{,2}|b{x}|c{1', 'a{,2} b{x} c{1', ['0:a{,2}', '6:b{x}', '11:c{1']],
  ['[\\w-]+', 'a-b', ['0:a-b']],
  ['[a\\Q-\\Ec]+', 'abc-', ['0:a', '2:c-']],
  ['[\\b\\8]', '\b8', ['0:\b', '1:8']],
  ['[^\\S\\n]', 'a\n b', ['2: ']],
  ['[[:^alpha:][:upper:]]+', 'aB1é', ['1:B1é']],
  ['[\\P{L}a]+', 'ba1é', ['1:a1']],
  // Unicode properties
  ['\\pL\\p{^L}\\PN', 'a1b', ['0:a1b']],
  ['\\p{ l_l }\\p{L&}', 'aB', ['0:aB']],
  ['\\p{Han}+', '日本、語', ['0:日本、語']],
  ['\\p{sc=han}+', '日本、語', ['0:日本', '9:語']],
  ['\\p{Greek}|\\p{Alphabetic}', 'α1a', ['0:α', '3:a']],
  ['\\p{C}', 'a\u200bb', ['1:\u200b']],
  ['[\\P{C}]', '\ue000日', ['3:日']],
  ['[\\P{Xuc}]', '日a', ['3:a']],
  ['[\\P{Any}a]', '日a', ['3:a']],
  // Groups, back-references, conditions and subroutine calls
  ["(?<a>.)(?'b'.)(?P<c>.)\\k<a>\\k'b'\\k{c}(?P=a)\\g{b}", 'xyzxyzxy', ['0:xyzxyzxy']],
  ['(.)(.)\\g1\\g{-1}\\2', 'ababb', ['0:ababb']],
  ['(a)?b\\1', 'b aba', ['2:aba']],
  ['(?:(a*)b|c)\\1d', 'cd bd', ['3:bd']],
  ['(?i)(é)\\1', 'éÉ', ['0:éÉ']],
  ['(?|(a)|(b))\\1', 'ab bb', ['3:bb']],
  ['(?:(\\w)\\1)+', 'aabbc', ['0:aabb']],
  ['(.)(?<!\\1.)', 'aab', ['0:a', '2:b']],
  ['(<)?a(?(1)>|!)', '<a> a> a!', ['0:<a>', '7:a!']],
  ['(?(?=a)ab|c)', 'ab c ac', ['0:ab', '3:c', '6:c']],
  ['(\\d+)(\\.(?1)){2}', '1.22.3', ['0:1.22.3']],
  ['(?(DEFINE)(?<n>\\d))(?&n)-\\g<n>', '1-2', ['0:1-2']],
  ['(a|b)(?1)\\1', 'abb aba', ['4:aba']],
  // Where a search starts and resumes: look-behinds, `\G`, `(*SKIP)` and leading repeats
  ['(?<=\\d{2}(?=a)*)b', '1b 12b', ['5:b']],
  ['(?(DEFINE)(|a))x(?1)*', 'xaa', ['0:x']],
  ['(?x)(?: ".*?" (*SKIP) (*F) | \\w )', 'a "b c" d', ['0:a', '8:d']],
  ['(*NO_JIT)(*UCP)[[:graph:]]+', 'é\u200b\u2066a b', ['0:é\u200b', '8:a', '10:b']],
  ['(?:\\G,|=)\\K\\d', '0,1=2,3,4 ,5', ['4:2', '6:3', '8:4']],
  ['"[^"]*"(*SKIP)(*F)|\\w', 'a "b c" d', ['0:a', '8:d']],
  ['\\w+@', 'a@b@', ['0:a@', '2:b@']],
  ['.*?,', 'a,b,', ['0:a,', '2:b,']],
  ['(?<=ab|c)d', 'abd cd bd', ['2:d', '5:d']],
  ['(?<=\\d)(?=\\d)\\d', '123', ['1:2', '2:3']],
])('%s in %j', (pattern, line, matches) => {
  expect(perlMatcher(pattern)(line)).toEqual(matches);
});

test.each([
  ['(a(?1)?)', 'recursion is not supported: group 1 calls itself'],
  ['(?(R)a)', 'a conditional group is not supported if it tests for recursion or the PCRE version'],
  ['\\X', '\\X (a grapheme cluster) is not supported'],
  ['\\C', '\\C (a single byte) is not supported'],
  ['a(*SKIP)b', 'the control verb (*SKIP) is not supported unless (*FAIL) follows it'],
  ['a(*PRUNE)', 'the control verb (*PRUNE) is not supported'],
  ['(a(*SKIP)(*F)|b)c', '(*SKIP) is not supported in this position'],
  ['(?C1)', 'the callout syntax'],
  ['(?*a)', 'the non-atomic look-around syntax'],
  ['(?J)a', '(?J)'],
  ['a?\\Gb', '\\G is not supported in this position'],
  ['\\p{bc=L}', 'the property \\p{bc=L} is not supported'],
  ['(?:(a)|b)+\\1', 'a reference to group 1 is not supported when a repetition can skip that group'],
  [
    '(a*)?\\1',
    'a reference to group 1 is not supported when that group is optional and can also match the empty string',
  ],
  ['(a*)(?:\\1|b)*', 'inside a repeated group that tries an empty match first'],
  ['(a)(?:\\1\\K|b)+', 'inside a repeated group in which \\K is optional'],
  ['(a)(?i)\\1', 'a case-insensitive back-reference'],
  ['(?:a\\K|b){101}', 'a repeat count above 100'],
  ['(?:(?:|a|){9})*', 'can combine in more than 100 ways'],
  [
    `(a)${Array.from({ length: 18 }, (_, index) => `((?${index + 1})(?${index + 1}))`).join('')}`,
    'the pattern is too large',
  ],
  ['|'.repeat(130_000), 'the pattern is too large'],
  ['('.repeat(201), 'nested too deeply'],
  // The remaining patterns are invalid in PCRE itself, not just unsupported by ccgrep.
  ['(a', "a '(' has no matching ')'"],
  ['a)', "a ')' has no matching '('"],
  ['[]', "a '[' has no matching ']'"],
  ['a\\', 'the pattern ends in an unescaped backslash'],
  ['a**', 'nothing before it to repeat'],
  ['\\b+', 'nothing before it to repeat'],
  ['a{2,1}', 'MIN must not be greater than MAX'],
  ['a{65536}', 'exceeds the limit of 65535'],
  ['\\u0041', '\\u is not a valid escape'],
  ['\\x{d800}', 'is not a valid Unicode character'],
  ['\\p', '\\p needs a Unicode property name'],
  ['[\\d-z]', 'invalid range in [...]'],
  ['[:alpha:]', 'needs double brackets'],
  ['[[:word2:]]', 'unknown character class name'],
  ['[[.a.]]', 'the POSIX syntax [.x.] is not supported'],
  ['(?<1>a)', "'(?<' is not a valid way to start a group"],
  ['(?<a>)(?<a>)', "two groups have the same name, 'a'"],
  ['\\k<a>', 'refers to group a, which does not exist'],
  ['(a)\\g{-2}', 'refers to group -2, which does not exist'],
  ['(?(?:a)b)', "invalid condition after '(?('"],
  ['()(?(1)a|b|c)', 'at most two alternatives'],
  ['(?=a\\K)', '\\K cannot be used inside a look-ahead or look-behind'],
  ['(?<=(a|bc))', 'must have a fixed length'],
  ['\xff', 'not valid UTF-8'],
])('refusal %$', (pattern, reason) => {
  const refusal = expect(() => translate(pattern, { utf8: true, ignoreCase: false, scope: 'anywhere' }));
  refusal.toThrow(PatternError);
  refusal.toThrow(reason);
});

test('a long line gives all its matches', async () => {
  const outcome = await runTool(['-oP', '\\w+?\\K\\d+(?=.*;)'], { stdin: `${'é a12'.repeat(3000)};\n` });
  expect(outcome).toEqual(success('12\n'.repeat(3000)));
});

test.each([
  ['a leading run', '.*=\\K\\d|\\w++@', `a=1${'x'.repeat(2_000_000)}`, '1\n'],
  ['a run that fails from many starts', '\\bid:\\K.*(?=!$)|end', `id:!${' id:1'.repeat(40_000)} end`, 'end\n'],
  ['a greedy run of millions', '<.*\\K.>', `<a>’${'x'.repeat(12_000_000)}b>c`, 'b>\n'],
  ['a lazy run of millions', '<[^<]{2,}?\\K.>', `<’${'x'.repeat(12_000_000)}a>b>`, 'a>\n'],
  ['many repeats that can skip \\K', '(?:=\\K\\d|,)+', '=1, '.repeat(30_000), '1,\n'.repeat(30_000)],
])('%s does not use up the time or the stack', async (_, pattern, line, matches) => {
  expect(await runTool(['-oP', pattern], { stdin: `${line}\n` })).toEqual(success(matches));
});

import { toBytes } from '@tools/core/bytes';
import { betweenAssertions, readRegex, toRegExp } from '@tools/core/pattern';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runTool, success, withFixture } from '#harness';
import { Block } from '../src/match/block.ts';
import { engineFor } from '../src/match/choose-engine.ts';
import { linearEngine } from '../src/match/linear-engine.ts';
import { literalListEngine } from '../src/match/literal-list-engine.ts';
import { trieOf } from '../src/match/literals.ts';
import { Matcher } from '../src/match/matcher.ts';

const { pattern: patterns } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...'aabbÉ _.', '[ab]', '[^a]', '\\w', '\\W'),
    tie('pattern').map((inner) => `(${inner})`),
  ),
  piece: fc.oneof(
    {
      weight: 5,
      arbitrary: fc
        .tuple(tie('atom'), fc.constantFrom('', '', '', '*', '+', '?', '{2}', '{1,2}'))
        .map((parts) => parts.join('')),
    },
    { weight: 1, arbitrary: fc.constantFrom('^', '$', '\\b', '\\B', '\\<', '\\>') },
  ),
  pattern: fc
    .array(
      fc.array(tie('piece'), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join('')),
      { minLength: 1, maxLength: 2 },
    )
    .map((branches) => branches.join('|')),
}));
const lines = fc.string({ unit: fc.constantFrom(...'aabAéÉ _-'), maxLength: 7 });
const parse = (pattern) => readRegex(toBytes(pattern), { dialect: 'extended', utf8: true });

/** Finds the leftmost-longest match by brute force, trying every start and end position. */
function leftmostLongest(node, options, text) {
  const { source, flags } = toRegExp(node, options, 'y');
  for (let start = 0; start <= text.length; start++) {
    for (let end = text.length; end >= start; end--) {
      const exactly = Object.assign(new RegExp(`(?:${source})(?<=^.{${end}})`, flags), { lastIndex: start });
      if (exactly.test(text)) return { start, end };
    }
  }
  return undefined;
}

test.each([linearEngine, engineFor])('%o finds the leftmost, longest match', (makeEngine) => {
  fc.assert(
    fc.property(patterns, lines, fc.boolean(), (pattern, line, ignoreCase) => {
      const [node, options] = [parse(pattern), { utf8: true, ignoreCase }];
      const expected = leftmostLongest(node, options, line);
      expect(makeEngine(node, options).finder(line)(0)).toEqual(expected);
      expect(makeEngine(node, options).test(line)).toBe(expected !== undefined);
    }),
  );
});

test('searching a block finds the same lines as a line-by-line test', () => {
  fc.assert(
    fc.property(patterns, fc.array(lines), fc.boolean(), (pattern, block, ignoreCase) => {
      const settings = {
        patterns: [toBytes(pattern)],
        dialect: 'extended',
        scope: 'anywhere',
        lineEnd: '\n',
        utf8: true,
        ignoreCase,
      };
      const bytes = toBytes(block.map((line) => `${line}\n`).join(''));
      const matcher = new Matcher(settings);
      const whole = new Block(Buffer.from(bytes, 'latin1'), bytes.length, '\n');
      const found = [];
      for (
        let line = matcher.nextLine(whole, 0);
        line.start < bytes.length;
        line = matcher.nextLine(whole, line.end + 1)
      ) {
        found.push(bytes.slice(line.start, line.end));
      }
      expect(found).toEqual(block.filter((line) => toRegExp(parse(pattern), settings).test(line)).map(toBytes));
    }),
  );
});

test('a list of literals gives the same matches as the equivalent regular expression', () => {
  const unit = fc.constantFrom(...'aaabAéÉ _😀𐐀𐐨');
  const lists = fc.array(fc.string({ unit, minLength: 1, maxLength: 4 }), { minLength: 1 });
  const scopes = {
    anywhere: (node) => node,
    word: (node) => betweenAssertions('no-word-before', node, 'no-word-after'),
    line: (node) => betweenAssertions('start', node, 'end'),
  };
  const cases = fc.constantFrom(...Object.keys(scopes));
  fc.assert(
    fc.property(lists, fc.array(fc.string({ unit })), cases, fc.boolean(), (words, texts, scope, ignoreCase) => {
      const settings = { scope, ignoreCase, utf8: true };
      const list = literalListEngine(words, settings);
      const expression = linearEngine(scopes[scope](trieOf(words, ignoreCase)), settings);
      for (const text of [...texts, words[0], words.join(' ')]) {
        expect(list.finder(text)(0)).toEqual(expression.finder(text)(0));
        expect(list.test(text)).toBe(expression.test(text));
      }
    }),
  );
});

// A backtracking engine would take practically for ever on each of these patterns.
test.each([['(0+)+[12]$'], ['(0|00)*1$'], ['-w', '(0*)*1'], ['0*0*0*0*1$'], ['-o', '(0?){40}0{40}1$']])(
  '%s %s does not hang',
  async (...args) => {
    expect(await runTool(['-E', ...args], { stdin: `${'0'.repeat(20_000)}10\n` })).toEqual({
      stdout: '',
      stderr: '',
      status: 1,
    });
  },
);

test('tens of thousands of words can be searched for', async () => {
  const words = Array.from({ length: 30_000 }, (_, index) => `w${index * 7}x`).join('\n');
  const outcome = await withFixture({ words }, (cwd) =>
    runTool(['-Fof', 'words'], { cwd, stdin: 'w701x w700x w209993x\n' }),
  );
  expect(outcome).toEqual(success('w700x\nw209993x\n'));
});

test('context and numbers reach across blocks', async () => {
  const stdin = Array.from({ length: 60_000 }, (_, index) => `${index + 1}\n`).join('');
  const { stdout } = await runTool(['-n', '-C20000', '-x', '30000'], { stdin });
  const expected = Array.from({ length: 40_001 }, (_, index) => index + 10_000).map(
    (line) => `${line}${line === 30_000 ? ':' : '-'}${line}\n`,
  );
  expect(stdout).toBe(expected.join(''));
});

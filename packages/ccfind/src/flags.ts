import { type ByteString, b } from '@tools/core/bytes';
import {
  type ArgumentsOf,
  defineCommand,
  extensions,
  GIT_IGNORE_FLAG,
  type Glossary,
  group,
  JSON_FLAGS,
  type Keyword,
  THREAD_FLAGS,
} from '@tools/core/cli';
import { description, version } from '../package.json';
import { describePrimaries, endOfPrimary, PRIMARIES } from './primaries/table.ts';
import { DATE_FORMS } from './primaries/time-tests.ts';
import { describeFormat } from './print/format.ts';

const OPERATORS = [
  ['( EXPRESSION )', 'group; a shell needs the parentheses quoted'],
  ['! A, -not A', 'true if A is false'],
  ['A B, A -a B, A -and B', 'true if both are; B is skipped if A is false'],
  ['A -o B, A -or B', 'true if either is; B is skipped if A is true'],
  ['A , B', 'evaluate both, and take the value of B'],
] as const;

const TAKES_VALUE = /^(--jobs|--completion|-D)$/;

const OPERATOR_WORDS = {
  '-not': { help: 'negate the next test' },
  '-a': { help: 'and' },
  '-and': { help: 'and' },
  '-o': { help: 'or' },
  '-or': { help: 'or' },
};

export const command = defineCommand({
  name: 'ccfind',
  version,
  description,
  usage: '[FLAG]... [PATH]... [EXPRESSION]',
  notes: [
    'Searches each PATH, the current directory by default, and all below it. Without an action, prints the files that match the EXPRESSION.',
  ],
  flags: [
    group('Links', {
      P: { sets: { follow: 'never' }, help: 'never follow symbolic links (the default)' },
      H: { sets: { follow: 'operands' }, help: 'follow a symbolic link only if it is a PATH' },
      L: {
        sets: { follow: 'always' },
        help: 'follow all symbolic links',
        details: 'A broken link still counts as a link. -delete is refused with this flag.',
      },
    }),
    group('Accepted without effect', {
      O: { value: 'LEVEL', help: 'tests run in the order written at any LEVEL, which is attached, as in -O2' },
      D: {
        value: 'TOPICS',
        repeats: true,
        help: 'there are no diagnostics on any of the TOPICS, and a warning says so',
      },
    }),
    extensions('Beyond find', { ...GIT_IGNORE_FLAG, ...JSON_FLAGS, ...THREAD_FLAGS }),
  ],
  // Only help and completion read these two, so a search does not wait for them to be made.
  get glossaries(): Glossary[] {
    return [
      ...describePrimaries(),
      { heading: 'Operators, tightest first', rows: OPERATORS },
      { heading: 'A DATE is made of these, and anything else is an error', rows: DATE_FORMS },
      describeFormat(),
    ];
  },
  get keywords(): Record<string, Keyword> {
    return { ...PRIMARIES, ...OPERATOR_WORDS };
  },
  rewrite: separateExpression,
  abbreviable: 'git-ignore json jsonl',
  examples: [
    ['ccfind src -name "*.ts" -mtime -7', 'sources changed this week'],
    ['ccfind . -name "*.tmp" -delete', 'clean up'],
    ['ccfind -newermt "2 hours ago" -type f -ls', 'what has just changed, in detail'],
    ['ccfind --git-ignore --jsonl -type f', "a project's files, as JSON"],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

/** Letters count as flags only at the start. Long flags may stand anywhere but among a primary's own arguments. */
function separateExpression(argv: readonly ByteString[]): ByteString[] {
  const flags: ByteString[] = [];
  const rest: ByteString[] = [];
  for (let index = 0; index < argv.length; ) {
    const argument = argv[index] ?? '';
    const end = TAKES_VALUE.test(argument) ? index + 2 : endOfPrimary(argv, index);
    const words = argv.slice(index, end);
    const flag = asFlag(argument, words, rest.length === 0);
    // A last flag that lacks its value must not take the `--` for one.
    if (flag && end > argv.length) return [...flags, ...flag];
    if (flag) flags.push(...flag);
    else if (argument !== '--' || rest.length > 0) rest.push(...words);
    index = end;
  }
  return [...flags, b`--`, ...rest];
}

/** A word and its values as getopt takes them, if the word is a flag. */
function asFlag(word: ByteString, words: ByteString[], isAtStart: boolean): ByteString[] | undefined {
  if (/^-(help|version)$/.test(word)) return [b`-${word}`];
  // A bare -O must not take the next word for its level.
  if (isAtStart && word.startsWith('-O')) return [b`-O`, word.slice(2)];
  return /^--./.test(word) || (isAtStart && /^-[DHLPV]$/.test(word)) ? words : undefined;
}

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
  ['( EXPRESSION )', 'group an expression; quote the parentheses in a shell'],
  ['! A, -not A', 'true if A is false'],
  ['A B, A -a B, A -and B', 'true if both A and B are true; B is skipped if A is false'],
  ['A -o B, A -or B', 'true if A or B is true; B is skipped if A is true'],
  ['A , B', 'evaluate A, then B; the result is that of B'],
] as const;

const TAKES_VALUE = /^(--jobs|--completion|-D)$/;

const OPERATOR_WORDS = {
  '-not': { help: 'negate the next test' },
  '-a': { help: 'require both tests to be true' },
  '-and': { help: 'require both tests to be true' },
  '-o': { help: 'require either test to be true' },
  '-or': { help: 'require either test to be true' },
};

export const command = defineCommand({
  name: 'ccfind',
  version,
  description,
  usage: '[FLAG]... [PATH]... [EXPRESSION]',
  notes: [
    'Searches each PATH (by default the current directory) recursively. If the EXPRESSION has no action, such as -print or -exec, the files that match it are printed.',
  ],
  flags: [
    group('Links', {
      P: { sets: { follow: 'never' }, help: 'never follow symbolic links (the default)' },
      H: { sets: { follow: 'operands' }, help: 'follow a symbolic link only if it is given as a PATH' },
      L: {
        sets: { follow: 'always' },
        help: 'follow all symbolic links',
        details: 'A broken symbolic link is still treated as a link. -delete cannot be used with -L.',
      },
    }),
    group('Accepted without effect', {
      O: {
        value: 'LEVEL',
        help: 'do nothing (accepted for compatibility with GNU find); tests always run in the order written',
      },
      D: {
        value: 'TOPICS',
        repeats: true,
        help: "do nothing except print a warning (accepted for compatibility with GNU find's debug option)",
      },
    }),
    extensions('Beyond find', { ...GIT_IGNORE_FLAG, ...JSON_FLAGS, ...THREAD_FLAGS }),
  ],
  // `glossaries` and `keywords` are getters because only help and completion use them. A search never builds them.
  get glossaries(): Glossary[] {
    return [
      ...describePrimaries(),
      { heading: 'Operators, from highest to lowest precedence', rows: OPERATORS },
      { heading: 'A DATE combines any of these parts (no other forms are accepted)', rows: DATE_FORMS },
      describeFormat(),
    ];
  },
  get keywords(): Record<string, Keyword> {
    return { ...PRIMARIES, ...OPERATOR_WORDS };
  },
  rewrite: separateExpression,
  abbreviable: 'git-ignore json jsonl',
  examples: [
    ['ccfind src -name "*.ts" -mtime -7', 'find .ts files modified in the last 7 days'],
    ['ccfind . -name "*.tmp" -delete', 'delete all .tmp files'],
    ['ccfind -newermt "2 hours ago" -type f -ls', 'list recently modified files in detail'],
    ['ccfind --git-ignore --jsonl -type f', 'print the files git does not ignore, as JSON'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

/**
 * Reorders the arguments to `FLAGS -- PATHS EXPRESSION`, so that the flag parser does not see words such as `-name`.
 * One-letter flags are recognised only before the first path or primary. Long flags are recognised anywhere except as
 * the argument of a primary, so `-name --json` searches for a file named `--json`.
 */
function separateExpression(argv: readonly ByteString[]): ByteString[] {
  const flags: ByteString[] = [];
  const rest: ByteString[] = [];
  for (let index = 0; index < argv.length; ) {
    const argument = argv[index] ?? '';
    const end = TAKES_VALUE.test(argument) ? index + 2 : endOfPrimary(argv, index);
    const words = argv.slice(index, end);
    const flag = asFlag(argument, words, rest.length === 0);
    // If the last flag is missing its value, return without adding `--`, which would be parsed as the value.
    if (flag && end > argv.length) return [...flags, ...flag];
    if (flag) flags.push(...flag);
    else if (argument !== '--' || rest.length > 0) rest.push(...words);
    index = end;
  }
  return [...flags, b`--`, ...rest];
}

/** If `word` is a flag, returns it and its value in the form that the flag parser expects. Otherwise undefined. */
function asFlag(word: ByteString, words: ByteString[], isAtStart: boolean): ByteString[] | undefined {
  if (/^-(help|version)$/.test(word)) return [b`-${word}`];
  // `-O` takes its level in the same word, as in `-O2`. A bare `-O` gets an empty level, not the next argument.
  if (isAtStart && word.startsWith('-O')) return [b`-O`, word.slice(2)];
  return /^--./.test(word) || (isAtStart && /^-[DHLPV]$/.test(word)) ? words : undefined;
}

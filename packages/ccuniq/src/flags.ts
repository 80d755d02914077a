import { type ByteString, b } from '@tools/core/bytes';
import { type ArgumentsOf, defineCommand, group, ZERO_TERMINATED_FLAG } from '@tools/core/cli';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'ccuniq',
  version,
  description,
  usage: '[FLAG]... [INPUT [OUTPUT]]',
  notes: ['Only adjacent lines are compared. Reads standard input if INPUT is - or is not given.'],
  flags: [
    group('What to print', {
      count: { short: 'c', help: 'prefix each line with the number of times it occurs in a row' },
      repeated: { short: 'd', help: 'print only repeated lines, once each' },
      'all-repeated': {
        short: 'D',
        value: 'GAPS',
        implied: 'none',
        choices: ['none', 'prepend', 'separate'],
        help: 'print every copy of each repeated line',
        details:
          'GAPS chooses where to print empty lines: nowhere (none, the default), before each group of equal lines (prepend), or between groups (separate).',
      },
      unique: { short: 'u', help: 'print only lines that are not repeated' },
      group: {
        value: 'GAPS',
        implied: 'separate',
        choices: ['separate', 'prepend', 'append', 'both'],
        help: 'print every line, with an empty line between groups of equal lines',
        details:
          'GAPS chooses where to print the empty lines: between groups (separate, the default), before each group (prepend), after each group (append), or between groups and at both ends (both).',
      },
    }),
    group('What to compare', {
      'ignore-case': { short: 'i', help: 'ignore the case of ASCII letters' },
      'skip-fields': {
        short: 'f',
        value: 'N',
        digits: true,
        help: 'ignore the first N fields of each line when comparing',
        details:
          'Fields are separated by blanks, such as spaces and tabs. The blanks before a field are part of that field. The older form -N, as in -2, means the same as -f N.',
      },
      'skip-chars': {
        short: 's',
        value: 'N',
        help: 'ignore the first N characters of each line when comparing',
        details:
          'If -f is also given, the fields are skipped first and then the characters. The older form +N, as in +2, means the same as -s N.',
      },
      'check-chars': { short: 'w', value: 'N', help: 'compare at most N characters of each line' },
      ...ZERO_TERMINATED_FLAG,
    }),
  ],
  rewrite: fromOldSyntax,
  examples: [
    ['ccuniq -c sorted.txt', 'count how often each line occurs'],
    ['ccuniq -d -f 1 log.txt', 'print repeated lines, ignoring the first field'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

/** Rewrites the obsolete argument `+N` as `-sN`, unless it is the value of the preceding flag or comes after `--`. */
function fromOldSyntax(argv: readonly ByteString[]): ByteString[] {
  const flagsEnd = [...argv, '--'].indexOf('--');
  const isValue = (index: number): boolean => /^(-[a-zD]*[fsw]|--(sk|ch)[^=]*)$/.test(argv[index - 1] ?? '');
  return argv.map((argument, index) =>
    index < flagsEnd && !isValue(index) ? argument.replace(/^\+(\d+)$/, b`-s$1`) : argument,
  );
}

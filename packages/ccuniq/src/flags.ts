import { type ByteString, b } from '@tools/core/bytes';
import { type ArgumentsOf, defineCommand, group, ZERO_TERMINATED_FLAG } from '@tools/core/cli';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'ccuniq',
  version,
  description,
  usage: '[FLAG]... [INPUT [OUTPUT]]',
  notes: ['Only adjacent lines are compared. With no INPUT, or for -, reads standard input.'],
  flags: [
    group('What to print', {
      count: { short: 'c', help: 'prefix each line with the length of its run of equal lines' },
      repeated: { short: 'd', help: 'print only repeated lines, once each' },
      'all-repeated': {
        short: 'D',
        value: 'GAPS',
        implied: 'none',
        choices: ['none', 'prepend', 'separate'],
        help: 'print every copy of each repeated line',
        details: 'GAPS says where empty lines go: nowhere (the default), before each group, or between groups.',
      },
      unique: { short: 'u', help: 'print only lines that are not repeated' },
      group: {
        value: 'GAPS',
        implied: 'separate',
        choices: ['separate', 'prepend', 'append', 'both'],
        help: 'print every line, with empty lines around groups',
        details: 'GAPS says where they go: between groups (the default), before each, after each, or before and after.',
      },
    }),
    group('What to compare', {
      'ignore-case': { short: 'i', help: 'ignore the case of ASCII letters' },
      'skip-fields': {
        short: 'f',
        value: 'N',
        digits: true,
        help: 'ignore the first N fields',
        details:
          'Fields are separated by blanks, and the blanks before a field belong to it. -N is an older way to write this.',
      },
      'skip-chars': {
        short: 's',
        value: 'N',
        help: 'ignore the first N characters',
        details: 'They are counted after any skipped fields. +N is an older way to write this.',
      },
      'check-chars': { short: 'w', value: 'N', help: 'compare at most N characters' },
      ...ZERO_TERMINATED_FLAG,
    }),
  ],
  rewrite: fromOldSyntax,
  examples: [
    ['ccuniq -c sorted.txt', 'count each line'],
    ['ccuniq -d -f 1 log.txt', 'lines that repeat but for their first field'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

/** `+N` means `-s N`, unless it is the value of the flag before it or follows `--`. */
function fromOldSyntax(argv: readonly ByteString[]): ByteString[] {
  const flagsEnd = [...argv, '--'].indexOf('--');
  const isValue = (index: number): boolean => /^(-[a-zD]*[fsw]|--(sk|ch)[^=]*)$/.test(argv[index - 1] ?? '');
  return argv.map((argument, index) =>
    index < flagsEnd && !isValue(index) ? argument.replace(/^\+(\d+)$/, b`-s$1`) : argument,
  );
}

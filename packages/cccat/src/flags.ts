import { type ArgumentsOf, defineCommand, ENCODING_FLAG, extensions, group } from '@tools/core/cli';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'cccat',
  version,
  description,
  usage: '[FLAG]... [FILE]...',
  notes: ['Reads standard input if FILE is - or is not given.'],
  flags: [
    group('Lines', {
      number: { short: 'n', help: 'number all lines' },
      'number-nonblank': {
        short: 'b',
        help: 'number the lines that are not empty',
        details: 'If both -b and -n are given, -b wins.',
      },
      'squeeze-blank': { short: 's', help: 'replace consecutive empty lines with a single empty line' },
    }),
    group('Invisible characters', {
      'show-ends': {
        short: 'E',
        sets: { ends: 'show' },
        help: 'show $ at the end of each line',
        details: 'A carriage return before the newline is shown as ^M.',
      },
      'show-tabs': { short: 'T', sets: { tabs: 'show' }, help: 'show tabs as ^I' },
      'show-nonprinting': {
        short: 'v',
        sets: { controls: 'show' },
        help: 'show control characters in ^ notation (such as ^A), and non-ASCII bytes in M- notation (such as M-a)',
        details: 'Tabs and newlines are printed unchanged. Add -T or -E to show them.',
      },
      'show-all': {
        short: 'A',
        sets: { controls: 'show', ends: 'show', tabs: 'show' },
        help: 'show all invisible characters (-vET)',
      },
      e: { sets: { controls: 'show', ends: 'show' }, help: 'show control characters and line ends (-vE)' },
      t: { sets: { controls: 'show', tabs: 'show' }, help: 'show control characters and tabs (-vT)' },
    }),
    group('Output', { u: { help: 'write output without delay (always in effect)' } }),
    extensions('Beyond cat', ENCODING_FLAG),
  ],
  abbreviable: 'encoding',
  examples: [
    ['cccat "logs/*.log"', 'join all the log files in logs'],
    ['cccat -A notes.txt', 'show tabs, line ends and control characters'],
    ['cccat --encoding=auto report.txt', 'convert a UTF-16 file to UTF-8'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

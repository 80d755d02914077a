import { type ArgumentsOf, defineCommand, ENCODING_FLAG, extensions, group } from '@tools/core/cli';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'cccat',
  version,
  description,
  usage: '[FLAG]... [FILE]...',
  notes: ['With no FILE, or for -, reads standard input.'],
  flags: [
    group('Lines', {
      number: { short: 'n', help: 'number all lines' },
      'number-nonblank': { short: 'b', help: 'number the lines that are not empty' },
      'squeeze-blank': { short: 's', help: 'print one empty line for each run of them' },
    }),
    group('Invisible characters', {
      'show-ends': { short: 'E', sets: { ends: 'show' }, help: 'put $ at the end of each line' },
      'show-tabs': { short: 'T', sets: { tabs: 'show' }, help: 'show tabs as ^I' },
      'show-nonprinting': { short: 'v', sets: { controls: 'show' }, help: 'show other bytes with ^ and M-' },
      'show-all': { short: 'A', sets: { controls: 'show', ends: 'show', tabs: 'show' }, help: 'the same as -vET' },
      e: { sets: { controls: 'show', ends: 'show' }, help: 'the same as -vE' },
      t: { sets: { controls: 'show', tabs: 'show' }, help: 'the same as -vT' },
    }),
    group('Output', { u: { help: 'do not hold output back (it never is)' } }),
    extensions('Beyond cat', ENCODING_FLAG),
  ],
  examples: [
    ['cccat "logs/*.log"', 'join files, with or without a shell'],
    ['cccat -A notes.txt', 'see tabs, line ends and stray bytes'],
    ['cccat --encoding=auto report.txt', 'turn UTF-16 into UTF-8'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

export interface Markup {
  readonly numbers: 'all' | 'nonblank' | undefined;
  readonly squeezes: boolean;
  readonly showsEnds: boolean;
  readonly showsTabs: boolean;
  readonly showsControls: boolean;
}

/** Undefined if bytes are only to be copied. */
export function toMarkup({ options }: Arguments): Markup | undefined {
  const markup: Markup = {
    numbers: options['number-nonblank'] ? 'nonblank' : options.number && 'all',
    squeezes: options['squeeze-blank'] ?? false,
    showsEnds: options.ends !== undefined,
    showsTabs: options.tabs !== undefined,
    showsControls: options.controls !== undefined,
  };
  return Object.values(markup).some(Boolean) ? markup : undefined;
}

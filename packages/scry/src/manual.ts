import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints a block of labelled lines for each PATH, without opening it. A symbolic link is described itself, with its target. Times are local, with the offset then in force, and what the system does not know is shown as unknown.',
    'A piped list of paths may have CRLF, a byte order mark, UTF-16 or blank lines. A bad path is reported, and the rest are still described.',
  ],
  environment: [
    ['TZ, TZDIR', 'The time zone, and the directory of zone files.'],
    ['QUOTING_STYLE', 'How %N quotes names, with the values of minils --quoting-style.'],
    ['LC_NUMERIC', "The locale for a number in a FORMAT that has the ' flag."],
    ['NO_COLOR, TERM', 'If the first is not empty, or the second is dumb, --color=auto gives no colour.'],
  ],
  seeAlso: ['ccfind', 'minils', 'stat'],
};

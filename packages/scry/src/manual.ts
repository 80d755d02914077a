import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints the name, type, owner, size and times of each PATH as a block of labelled lines, without opening the file. For a symbolic link, scry describes the link itself and shows its target, unless you give -L. Times are in the local time zone, with the UTC offset that applied at that time. A value that the system does not provide is shown as unknown.',
    'A list of paths on standard input may be in UTF-8 or UTF-16, and may contain a byte order mark, CRLF line endings and blank lines. If a path cannot be described, scry reports the error and continues with the next path.',
  ],
  environment: [
    [
      'TZ, TZDIR',
      'TZ sets the time zone in which times are printed. TZDIR names the directory that contains the time zone files.',
    ],
    [
      'QUOTING_STYLE',
      'Sets how the %N directive quotes file names. It takes the same values as minils --quoting-style.',
    ],
    [
      'LC_NUMERIC',
      "Sets the thousands separator and decimal point for FORMAT directives written with an apostrophe, such as %'s.",
    ],
    ['NO_COLOR, TERM', 'If NO_COLOR is set and not empty, or if TERM is dumb, --color=auto does not use colour.'],
  ],
  seeAlso: ['ccfind', 'minils', 'stat'],
};

import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints a calendar for the current month, for a given MONTH and YEAR, or for a whole YEAR from 1 to 9999. The layout is the same as that of Debian cal. Weeks start on Sunday. On a terminal, today is highlighted.',
  ],
  environment: [
    [
      'TZ, TZDIR',
      'TZ is the time zone used to find the current date. TZDIR is the directory that contains the time zone files.',
    ],
    ['NO_COLOR, TERM', 'Today is not highlighted if NO_COLOR is set and not empty, or if TERM is dumb.'],
  ],
  exitStatus: [
    ['0', 'Success.'],
    ['64', 'The command line was invalid, or the output could not be written.'],
  ],
  seeAlso: ['cal', 'date'],
};

import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints the current month, a MONTH of a YEAR, or a whole YEAR from 1 to 9999, in the layout of the cal in Debian. Weeks start on Sunday. On a terminal, today is highlighted.',
  ],
  environment: [
    ['TZ, TZDIR', 'The time zone that decides what day it is, and the directory of zone files.'],
    ['NO_COLOR, TERM', 'If the first is not empty, or the second is dumb, today is not highlighted.'],
  ],
  exitStatus: [
    ['0', 'Success.'],
    ['64', 'Bad usage, or the output could not be written.'],
  ],
  seeAlso: ['cal', 'date'],
};

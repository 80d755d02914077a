import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints the current month, a MONTH of a YEAR, or a whole YEAR from 1 to 9999, in the layout of the cal in Debian. Weeks start on Sunday. On a terminal, today is highlighted.',
  ],
  environment: [
    ['TZ', 'The time zone that decides what day it is.'],
    ['NO_COLOR', 'If set, today is not highlighted.'],
  ],
  exitStatus: [
    ['0', 'Success.'],
    ['64', 'Bad usage, or the output could not be written.'],
  ],
  seeAlso: ['cal', 'date'],
};

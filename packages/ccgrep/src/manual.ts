import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints the lines that match any of the PATTERNS. It has POSIX classes, back-references, the word boundaries \\b, \\B, \\< and \\>, and \\w and \\s. Of the matches that start first, the longest is taken.',
    'A pattern that could backtrack far is handed to an engine that does not backtrack, unless it has a back-reference.',
    'With -P, the first match that backtracking finds is taken, as in Perl. A line has a second for that, and 10 more for each million characters, up to 30; past that the run ends with an error.',
    'A long search is shared between threads. With -r, the names in each directory are taken in byte order.',
  ],
  environment: [
    [
      'GREP_COLORS',
      'The colours of --color, such as ms=01;32:fn=34. The keys are mt, ms and mc for matches, sl and cx for lines, fn, ln, bn and se for the prefix, and rv and ne.',
    ],
    ['GREP_COLOR', 'An older name for the value of mt, which gets a warning.'],
    ['NO_COLOR, TERM', 'If the first is not empty, or the second is dumb, --color=auto gives no colour.'],
  ],
  exitStatus: [
    ['0', 'A line was selected.'],
    ['1', 'No line was selected, or -d or --color had a bad value.'],
    ['2', 'Any other error, unless -q is given and a line was selected.'],
  ],
  seeAlso: ['ccfind', 'grep', 'regex(7)', 'gitignore(5)'],
};

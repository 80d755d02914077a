import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints the lines that match any of the PATTERNS. Patterns can use POSIX classes such as [[:alpha:]], back-references, \\w, \\s, and the word boundaries \\b, \\B, \\< and \\>. If several matches start at the leftmost position, the longest one is used.',
    'A pattern that could be very slow to match by backtracking, such as (0+)+1$, is matched in linear time instead. This does not apply to -P, or to patterns with back-references.',
    'With -P, the first match that backtracking finds is used, as in Perl, even if a longer one exists. The time limit for matching one line is 1 second, plus 10 seconds for each million characters, up to 30 seconds. If a line takes longer, ccgrep stops with an error.',
    'A long search runs on several threads. With -r, the entries of each directory are searched in the byte order of their names.',
  ],
  environment: [
    [
      'GREP_COLORS',
      'Sets the colours for --color, as a colon-separated list such as ms=01;32:fn=34. The keys are ms (a match in a selected line), mc (a match in a context line), mt (both ms and mc), sl (the rest of a selected line), cx (the rest of a context line), fn (file names), ln (line numbers), bn (byte offsets) and se (separators). Two keys take no value: rv swaps sl and cx when -v is given, and ne omits the escape sequence that clears to the end of the line.',
    ],
    [
      'GREP_COLOR',
      'A deprecated way to set the colour of matches, which prints a warning. Use the mt key of GREP_COLORS instead.',
    ],
    ['NO_COLOR, TERM', 'If NO_COLOR is set and not empty, or TERM is dumb, --color=auto uses no colour.'],
  ],
  exitStatus: [
    ['0', 'A line was selected.'],
    ['1', 'No line was selected, or -d had an invalid value.'],
    [
      '2',
      'An error occurred, other than an invalid value for -d. With -q, the status is still 0 if a line was selected.',
    ],
  ],
  seeAlso: ['ccfind', 'grep', 'regex(7)', 'gitignore(5)'],
};

import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Prints the lines that match any of the PATTERNS. Patterns can use POSIX classes such as [[:alpha:]], back-references, \\w, \\s, and the word boundaries \\b, \\B, \\< and \\>. If several matches start at the leftmost position, the longest one is used.',
    'Some patterns, such as (0+)+1$, are very slow to match by backtracking, so ccgrep matches them with a linear-time method instead. Patterns with back-references, and all -P patterns, always use backtracking.',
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
      "Sets the colour of matches. This variable is deprecated, and using it prints a warning. Use GREP_COLORS instead, as in GREP_COLORS='mt=01;32'.",
    ],
    ['NO_COLOR, TERM', 'If NO_COLOR is set and not empty, or TERM is dumb, --color=auto uses no colour.'],
  ],
  exitStatus: [
    ['0', 'A line was selected.'],
    ['1', 'No line was selected. An invalid ACTION for --directories (-d) also gives status 1.'],
    [
      '2',
      'An error occurred. There are two exceptions: an invalid ACTION for --directories (-d) gives status 1, and -q gives status 0 if a line was selected.',
    ],
  ],
  seeAlso: ['ccfind', 'grep', 'regex(7)', 'gitignore(5)'],
};

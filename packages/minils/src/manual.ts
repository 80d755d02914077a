import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Lists each PATH that is a file, and then the contents of each PATH that is a directory. With no PATH it lists the current directory. Names are sorted in the order of the locale. minils calls stat on a directory entry only if a flag needs more than its name and type.',
    'Large listings use several threads. Directories are listed on a single thread with --total-size, or when --tree shows more than names, as in --tree -l.',
  ],
  environment: [
    [
      'LS_COLORS',
      'The colours of file names, in the format that dircolors prints. If it is not set, default colours are used, provided that COLORTERM is set or TERM names a colour terminal.',
    ],
    ['NO_COLOR, TERM', 'If NO_COLOR is set and not empty, or TERM is dumb, --color=auto prints no colour.'],
    ['COLUMNS', 'The default line width (-w) when the output is not a terminal.'],
    ['TABSIZE', 'The default distance between tab stops (-T).'],
    ['QUOTING_STYLE', 'The default for --quoting-style.'],
    ['TIME_STYLE', 'The default for --time-style.'],
    ['TZ, TZDIR', 'TZ sets the time zone for printed times. TZDIR is the directory that holds the time zone files.'],
    [
      'LC_TIME, LC_NUMERIC',
      'If LC_TIME is C or POSIX, a --time-style that starts with posix-, such as posix-long-iso, is ignored. LC_NUMERIC sets the thousands separator in sizes.',
    ],
    [
      'LS_BLOCK_SIZE, BLOCK_SIZE',
      'The default for --block-size. If neither is set, a third variable, BLOCKSIZE, sets the unit of disk usage but not of file sizes.',
    ],
    [
      'POSIXLY_CORRECT',
      'If set, disk usage is shown in blocks of 512 bytes, and all arguments after the first PATH are treated as paths, not flags.',
    ],
  ],
  exitStatus: [
    ['0', 'Success.'],
    [
      '1',
      'A file or subdirectory inside a listed directory could not be read, or a flag was given a value that is not one of its choices, as in --sort=bogus.',
    ],
    [
      '2',
      'A PATH could not be read, a directory loop was found, or the command line was invalid. An invalid choice, as in --sort=bogus, gives status 1 instead.',
    ],
  ],
  seeAlso: ['ccfind', 'scry', 'ls', 'git-status', 'dir_colors(5)'],
};

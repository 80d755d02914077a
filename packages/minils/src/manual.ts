import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Lists each PATH that is a file, and then the contents of each that is a directory. With no PATH it lists the current directory. Names are sorted in the order of the locale. A file is examined only if a flag needs more than its name and type.',
    'Work that takes long is shared between threads, but one thread lists the directories for --total-size, and for a --tree with columns.',
  ],
  environment: [
    [
      'LS_COLORS',
      'The colours of names, as dircolors writes them. Without it, there are colours if COLORTERM is set or TERM names a terminal that has them.',
    ],
    ['NO_COLOR, TERM', 'If the first is not empty, or the second is dumb, --color=auto gives no colour.'],
    ['COLUMNS', 'The default for -w when the output is not a terminal.'],
    ['TABSIZE', 'The default for -T.'],
    ['QUOTING_STYLE', 'The default for --quoting-style.'],
    ['TIME_STYLE', 'The default for --time-style.'],
    ['TZ, TZDIR', 'The time zone, and the directory of zone files.'],
    ['LC_TIME, LC_NUMERIC', 'The locale for posix- time styles, and for grouped digits.'],
    ['LS_BLOCK_SIZE, BLOCK_SIZE', 'The default for --block-size. BLOCKSIZE sets the unit of disk usage only.'],
    ['POSIXLY_CORRECT', 'If set, disk usage is in blocks of 512 bytes, and flags end at the first operand.'],
  ],
  exitStatus: [
    ['0', 'Success.'],
    ['1', 'Something inside a directory could not be read, or a WORD or WHEN was not among the choices of its flag.'],
    ['2', 'An operand could not be read, a directory contains itself, or other bad usage.'],
  ],
  seeAlso: ['ccfind', 'scry', 'ls', 'git-status', 'dir_colors(5)'],
};

import {
  type ArgumentsOf,
  defineCommand,
  extensions,
  GIT_IGNORE_FLAG,
  group,
  JSON_FLAGS,
  THREAD_FLAGS,
  TOTAL_SIZE,
  WHEN,
} from '@tools/core/cli';
import { QUOTING_STYLES } from '@tools/core/text';
import { description, version } from '../package.json';

export const COLUMN_NAMES = [
  'mode',
  'octal',
  'raw-mode',
  'links',
  'user',
  'group',
  'size',
  'blocks',
  'inode',
  'created',
  'modified',
  'accessed',
  'changed',
  'git',
  'name',
] as const;

const SORTED_BY_TIME = 'The long format shows this time, and sorts by it only with -t. The other layouts sort by it.';

export const DEPTH_HINT = "for tree's -L N, use --depth N";

export const command = defineCommand({
  name: 'minils',
  version,
  description,
  usage: '[FLAG]... [PATH]...',
  errorStatus: 2,
  notes: ['Of flags that conflict, the last wins.', `Columns: ${COLUMN_NAMES.join(', ')}.`],
  flags: [
    group('Which entries', {
      all: { short: 'a', sets: { show: 'all' }, help: 'include names that start with a dot' },
      'almost-all': {
        short: 'A',
        sets: { show: 'hidden' },
        help: 'include names that start with a dot, but not the entries . and .. themselves',
      },
      'ignore-backups': { short: 'B', help: 'omit names that end in ~' },
      ignore: { short: 'I', value: 'PATTERN', repeats: true, help: 'omit names that match the glob PATTERN' },
      hide: { value: 'PATTERN', repeats: true, help: 'omit names that match PATTERN, unless -a or -A is given' },
      directory: { short: 'd', help: 'list a directory itself, not its contents' },
      recursive: { short: 'R', help: 'list subdirectories recursively' },
      dereference: {
        short: 'L',
        sets: { follow: 'always' },
        // -L1 is two flags.
        mistakenValue: { pattern: /^1*[02-9]/, hint: DEPTH_HINT },
        help: 'follow all symbolic links',
      },
      'dereference-command-line': {
        short: 'H',
        sets: { follow: 'operands' },
        help: 'follow symbolic links that are operands',
      },
      'dereference-command-line-symlink-to-dir': {
        sets: { follow: 'directory-operands' },
        help: 'follow operands that are symbolic links to directories',
        details: 'This is the default, except with -d, -F or the long format.',
      },
    }),
    group('Layout', {
      1: {
        sets: { format: 'lines' },
        help: 'list one name per line',
        details: 'This is the default unless the output is a terminal. It does not undo -l.',
      },
      C: {
        sets: { format: 'vertical' },
        help: 'list names in a grid, filled downwards',
        details: 'This is the default on a terminal.',
      },
      x: { sets: { format: 'across' }, help: 'list names in a grid, filled across' },
      m: { sets: { format: 'commas' }, help: 'list names separated by commas' },
      l: { sets: { format: 'long' }, help: 'use the long format: mode, links, user, group, size and time' },
      g: { sets: { format: 'long', user: 'omit' }, help: 'use the long format, without the user' },
      o: { sets: { format: 'long', group: 'omit' }, help: 'use the long format, without the group' },
      'numeric-uid-gid': {
        short: 'n',
        sets: { format: 'long', ids: 'numeric' },
        help: 'use the long format, with numeric user and group ids',
      },
      'no-group': { short: 'G', sets: { group: 'omit' }, help: 'omit the group from the long format' },
      author: { help: 'add the author, who is always the user, to the long format' },
      inode: { short: 'i', help: 'show inode numbers' },
      size: { short: 's', help: 'show the disk usage of each entry' },
      format: {
        value: 'WORD',
        choices: ['long', 'commas', 'across', 'vertical', 'single-column'],
        synonyms: { verbose: 'long', horizontal: 'across' },
        help: 'use the layout WORD',
      },
      zero: {
        sets: {
          lineEnd: 'nul',
          format: 'lines',
          controls: 'show',
          color: 'never',
          icons: 'never',
          'quoting-style': 'literal',
        },
        help: 'end each line with NUL instead of newline',
        details:
          'This is for programs to read. It implies -1, -N, --color=never, --icons=never and --show-control-chars, so control characters in names are printed raw, even on a terminal.',
      },
      dired: {
        short: 'D',
        sets: { format: 'long', hyperlink: 'never', offsets: 'show' },
        help: "use the long format, with the names' offsets for Emacs",
      },
      width: { short: 'w', value: 'COLS', help: 'fit the grid to COLS columns; 0 means no limit' },
      tabsize: { short: 'T', value: 'COLS', help: 'assume tab stops every COLS columns; 0 means use spaces' },
    }),
    group('Sizes', {
      'human-readable': {
        short: 'h',
        sets: { 'block-size': 'human-readable' },
        help: 'print sizes such as 1.5K and 20M, in powers of 1024',
      },
      si: { sets: { 'block-size': 'si' }, help: 'print sizes such as 1.5k and 20M, in powers of 1000' },
      kibibytes: { short: 'k', help: 'show disk usage in KiB, whatever the environment says' },
      'block-size': {
        value: 'SIZE',
        suggestions: ['K', 'M', 'G', 'KB', 'MB', 'GB', 'human-readable', 'si'],
        help: 'print sizes in units of SIZE, such as 512, K or MB',
        details:
          'K, M and G are powers of 1024, and KB, MB and GB of 1000. A unit without a number is shown after each size, and a leading apostrophe groups the digits as the locale does.',
      },
    }),
    group('Order', {
      t: { sets: { sort: 'time' }, help: 'put the most recently modified entries first' },
      S: { sets: { sort: 'size' }, help: 'put the largest entries first' },
      X: { sets: { sort: 'extension' }, help: 'sort by extension' },
      v: { sets: { sort: 'version' }, help: 'sort by the version numbers in names, so that 9 comes before 10' },
      U: { sets: { sort: 'none' }, help: "do not sort; use the directory's own order" },
      f: { sets: { sort: 'none', show: 'all' }, help: 'list all entries, unsorted (-aU)' },
      sort: {
        value: 'WORD',
        choices: ['none', 'size', 'time', 'version', 'extension', 'name', 'width'],
        help: 'sort by WORD',
      },
      reverse: { short: 'r', help: 'reverse the sort order' },
      'group-directories-first': {
        help: 'list directories before files',
        details: 'A symbolic link to a directory counts as one. This has no effect with -U.',
      },
    }),
    group('Times', {
      u: {
        sets: { time: 'atime' },
        help: 'use the access time instead of the modification time',
        details: SORTED_BY_TIME,
      },
      c: {
        sets: { time: 'ctime' },
        help: 'use the status change time instead of the modification time',
        details: SORTED_BY_TIME,
      },
      time: {
        value: 'WORD',
        choices: ['atime', 'ctime', 'mtime', 'birth'],
        synonyms: { access: 'atime', use: 'atime', status: 'ctime', modification: 'mtime', creation: 'birth' },
        help: 'choose which time to use',
        details: SORTED_BY_TIME,
      },
      'time-style': {
        value: 'STYLE',
        suggestions: ['full-iso', 'long-iso', 'iso', 'locale', 'relative'],
        help: 'format times in STYLE (full-iso, long-iso, iso, locale, relative, +FORMAT)',
        details:
          'FORMAT is that of strftime. If it has two lines, the second is for times within the last six months. A STYLE that starts with posix- applies only outside the C locale. GNU ls lacks relative, which gives 3 days ago or in 2 hours, in whole units.',
      },
      'full-time': {
        sets: { format: 'long', 'time-style': 'full-iso' },
        help: 'use the long format, with exact times',
      },
    }),
    group('Names', {
      classify: {
        short: 'F',
        ...WHEN,
        help: 'append one of */=@| to show the type',
        details: 'These stand for an executable, a directory, a socket, a symbolic link and a named pipe.',
      },
      'file-type': {
        sets: { 'indicator-style': 'file-type' },
        help: 'append one of /=@| to show the type, but no * for executables',
      },
      p: { sets: { 'indicator-style': 'slash' }, help: 'append / to directories' },
      'indicator-style': {
        value: 'WORD',
        choices: ['none', 'slash', 'file-type', 'classify'],
        help: 'append type indicators in the style WORD',
      },
      'hide-control-chars': {
        short: 'q',
        sets: { controls: 'hide' },
        help: 'print ? in place of unprintable characters',
      },
      'show-control-chars': {
        sets: { controls: 'show' },
        help: 'print unprintable characters as they are',
        details: 'On a terminal the default quoting still escapes them, so add -N.',
      },
      escape: {
        short: 'b',
        sets: { 'quoting-style': 'escape' },
        help: 'print unprintable characters as backslash escapes',
      },
      'quote-name': { short: 'Q', sets: { 'quoting-style': 'c' }, help: 'put names in double quotes' },
      literal: { short: 'N', sets: { 'quoting-style': 'literal' }, help: 'do not quote names' },
      'quoting-style': {
        value: 'WORD',
        choices: QUOTING_STYLES,
        help: 'quote names in the style WORD',
        details: 'The default is shell-escape on a terminal, and literal elsewhere.',
      },
      color: {
        ...WHEN,
        help: 'colour names by type and extension',
        details:
          'Unlike in GNU ls, the default is auto: on a terminal. LS_COLORS sets the colours of names. With --columns, --header, --tree or --git, modes, sizes, times and git status are coloured too.',
      },
      hyperlink: { ...WHEN, help: 'make names clickable in the terminal' },
    }),
    extensions('Beyond ls', {
      list: { sets: { format: 'long' }, help: 'use the long format (-l)' },
      columns: {
        value: 'LIST',
        suggestions: COLUMN_NAMES,
        sets: { format: 'long' },
        help: 'use the long format, with the columns in LIST',
        details: 'LIST is separated by commas, and gives their order too. There is no total line.',
      },
      header: { sets: { format: 'long', titles: 'show' }, help: 'use the long format, with column titles' },
      tree: {
        help: 'list subdirectories as a tree',
        details: 'With other columns beside the names, the tree is printed once it is complete, so that they line up.',
      },
      depth: { value: 'N', help: 'descend at most N levels; implies --tree unless -R is given' },
      git: {
        help: 'show the git status of each entry',
        details:
          'The two letters are those of git status --short, for the index and the work tree, with - for no change. A directory sums up its contents. Outside a repository the column is left out.',
      },
      ...GIT_IGNORE_FLAG,
      'only-dirs': {
        help: 'list only directories',
        details: 'Other operands are left out too. A symbolic link to a directory is listed only if it is followed.',
      },
      'total-size': {
        ...TOTAL_SIZE,
        details: `${TOTAL_SIZE.details} Files count even if they are not listed, and the entry .. is not summed. A tree or a listing of names gets a column of sizes, except that with -S alone a pipe gets just the names, in order.`,
      },
      icons: {
        ...WHEN,
        implied: 'auto',
        help: 'put an icon before each name',
        details: 'The terminal needs a Nerd Font. Without WHEN it is auto: on a terminal.',
      },
      summary: {
        help: 'end with the numbers of directories and files listed',
        details: 'The entries . and .. do not count, nor does an operand whose contents are listed.',
      },
      ...JSON_FLAGS,
      ...THREAD_FLAGS,
    }),
    group('Unsupported', {
      context: { short: 'Z', unsupported: 'not supported, since Node cannot read security contexts' },
    }),
  ],
  abbreviable: 'list columns header tree depth git git-ignore json jsonl',
  examples: [
    ['minils -lh --git', 'the long format, with readable sizes and git status'],
    ['minils --tree --depth 2 --git-ignore', 'the shape of a project'],
    ['minils --total-size -lSh', 'what is taking up the space'],
    ['minils --columns=size,created,modified,name', 'two dates at once'],
    ['minils -R --jsonl src', 'every entry below src, as JSON'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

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

const SORTED_BY_TIME =
  'With -l, this time is shown; add -t to sort by it as well. Without the long format, entries are sorted by this time, newest first, unless you choose another order.';

export const DEPTH_HINT = "to limit the depth as 'tree -L N' does, use --depth N";

export const command = defineCommand({
  name: 'minils',
  version,
  description,
  usage: '[FLAG]... [PATH]...',
  errorStatus: 2,
  notes: ['If flags conflict, the last one wins.', `Columns for --columns: ${COLUMN_NAMES.join(', ')}.`],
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
        // Shows a hint to users who type `-L2` or `-L10` to limit the depth, as in the tree command. `-L1` does not
        // match, because it is valid here: it means `-L -1`.
        mistakenValue: { pattern: /^1*[02-9]/, hint: DEPTH_HINT },
        help: 'follow all symbolic links',
      },
      'dereference-command-line': {
        short: 'H',
        sets: { follow: 'operands' },
        help: 'follow symbolic links named on the command line',
      },
      'dereference-command-line-symlink-to-dir': {
        sets: { follow: 'directory-operands' },
        help: 'follow a symbolic link named on the command line if it points to a directory',
        details: 'This is the default, except with -d, -F or the long format.',
      },
    }),
    group('Layout', {
      1: {
        sets: { format: 'lines' },
        help: 'list one name per line',
        details: 'This is the default unless the output is a terminal. It does not cancel -l.',
      },
      C: {
        sets: { format: 'vertical' },
        help: 'list names in a grid, filled column by column',
        details: 'This is the default on a terminal.',
      },
      x: { sets: { format: 'across' }, help: 'list names in a grid, filled row by row' },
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
      author: { help: 'add an author column (always the file owner) to the long format' },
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
          'Use this when another program reads the output. It implies -1, -N, --color=never, --icons=never and --show-control-chars, so control characters in names are printed raw, even on a terminal.',
      },
      dired: {
        short: 'D',
        sets: { format: 'long', hyperlink: 'never', offsets: 'show' },
        help: "use the long format, and add the position of each name in the output, for Emacs's dired mode",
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
      kibibytes: {
        short: 'k',
        help: 'show disk usage in KiB, even if a variable such as BLOCK_SIZE sets another unit',
      },
      'block-size': {
        value: 'SIZE',
        suggestions: ['K', 'M', 'G', 'KB', 'MB', 'GB', 'human-readable', 'si'],
        help: 'print sizes in units of SIZE, such as 512, K or MB',
        details:
          'K, M and G are powers of 1024; KB, MB and GB are powers of 1000. If SIZE is a unit with no number, such as K, the unit is printed after each size. If SIZE starts with an apostrophe, sizes get the thousands separators of the locale.',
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
        help: 'sort by WORD instead of by name',
      },
      reverse: { short: 'r', help: 'reverse the sort order' },
      'group-directories-first': {
        help: 'list directories before files',
        details: 'A symbolic link to a directory counts as a directory. This flag has no effect with -U.',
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
        help: 'choose which timestamp to show and sort by',
        details: SORTED_BY_TIME,
      },
      'time-style': {
        value: 'STYLE',
        suggestions: ['full-iso', 'long-iso', 'iso', 'locale', 'relative'],
        help: 'format times in STYLE (full-iso, long-iso, iso, locale, relative, +FORMAT)',
        details:
          'FORMAT is a strftime format. If it has two lines, the second is used for times within the last six months, and the first for all other times. A STYLE with the prefix posix-, as in posix-long-iso, is ignored in the C locale. The "relative" style, which is not in GNU ls, prints times such as "3 days ago" or "in 2 hours".',
      },
      'full-time': {
        sets: { format: 'long', 'time-style': 'full-iso' },
        help: 'use the long format, with times to the nanosecond',
      },
    }),
    group('Names', {
      classify: {
        short: 'F',
        ...WHEN,
        help: 'append a character to each name to show its file type, such as / for a directory or * for an executable',
        details:
          'The indicators are * for an executable, / for a directory, = for a socket, @ for a symbolic link and | for a named pipe.',
      },
      'file-type': {
        sets: { 'indicator-style': 'file-type' },
        help: 'append file type characters as -F does, but do not mark executables with *',
      },
      p: { sets: { 'indicator-style': 'slash' }, help: 'append / to directories' },
      'indicator-style': {
        value: 'WORD',
        choices: ['none', 'slash', 'file-type', 'classify'],
        help: 'append file type indicators to names, in the style WORD',
      },
      'hide-control-chars': {
        short: 'q',
        sets: { controls: 'hide' },
        help: 'print ? in place of unprintable characters',
      },
      'show-control-chars': {
        sets: { controls: 'show' },
        help: 'print unprintable characters as they are',
        details:
          'On a terminal the default quoting style still escapes unprintable characters; add -N to turn that off.',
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
          'Unlike in GNU ls, the default is auto, which uses colour when the output is a terminal. LS_COLORS sets the colours of names. With --columns, --header, --tree or --git, modes, sizes, times and git status are coloured too.',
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
        details:
          'LIST is a comma-separated list of column names, in the order to print them. The total line is not printed.',
      },
      header: { sets: { format: 'long', titles: 'show' }, help: 'use the long format, with column titles' },
      tree: {
        help: 'list subdirectories as a tree',
        details:
          'If there are columns besides the name, as with -l, nothing is printed until the whole tree has been read, so that the columns line up.',
      },
      depth: { value: 'N', help: 'descend at most N levels; implies --tree unless -R is given' },
      git: {
        help: 'show the git status of each entry',
        details:
          'The status is two letters, as in git status --short: the first for the index and the second for the work tree, with - for no change. A directory shows the combined status of its contents. Outside a repository the column is omitted.',
      },
      ...GIT_IGNORE_FLAG,
      'only-dirs': {
        help: 'list only directories',
        details:
          'Files named on the command line are omitted as well. A symbolic link to a directory is listed only if the link is followed, as with -L.',
      },
      'total-size': {
        ...TOTAL_SIZE,
        details: `${TOTAL_SIZE.details} Files count towards a total even if they are not listed. No total is computed for the .. entry. Without the long format, this flag adds a size column. If you sort with -S and the output is not a terminal, that column is omitted so that scripts get only the names. To keep the column, add --tree or a flag that sets the size unit, such as -h.`,
      },
      icons: {
        ...WHEN,
        implied: 'auto',
        help: 'put an icon before each name',
        details:
          'The terminal must use a Nerd Font. WHEN defaults to auto, which shows icons only when the output is a terminal.',
      },
      summary: {
        help: 'print a final count of the directories and files listed',
        details:
          'The entries . and .. are not counted. When the contents of a directory named on the command line are listed, that directory itself is not counted.',
      },
      ...JSON_FLAGS,
      ...THREAD_FLAGS,
    }),
    group('Unsupported', {
      context: { short: 'Z', unsupported: 'not supported, since Node.js cannot read SELinux security contexts' },
    }),
  ],
  abbreviable: 'list columns header tree depth git git-ignore json jsonl',
  examples: [
    ['minils -lh --git', 'list details, readable sizes and git status'],
    ['minils --tree --depth 2 --git-ignore', 'show two levels, without git-ignored files'],
    ['minils --total-size -lSh', 'find the largest files and directories'],
    ['minils --columns=size,created,modified,name', 'show both creation and modification times'],
    ['minils -R --jsonl src', 'print every entry below src as JSON'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

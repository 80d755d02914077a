import {
  type ArgumentsOf,
  defineCommand,
  ENCODING_FLAG,
  extensions,
  GIT_IGNORE_FLAG,
  group,
  JSON_FLAGS,
  NAME_RULE_FLAGS,
  THREAD_FLAGS,
  WHEN,
} from '@tools/core/cli';
import { description, version } from '../package.json';

export const BINARY_TYPES = ['binary', 'text', 'without-match'] as const;

export const command = defineCommand({
  name: 'ccgrep',
  version,
  description,
  usage: '[FLAG]... PATTERNS [FILE]...',
  errorStatus: 2,
  notes: [
    'PATTERNS holds one pattern per line. With no FILE, ccgrep searches standard input or, with -r, the current directory.',
    'The exit status is normally 0 if a line was selected, 1 if no line was selected, and 2 if an error occurred.',
  ],
  flags: [
    group('Patterns', {
      'basic-regexp': {
        short: 'G',
        sets: { dialect: 'basic' },
        help: 'read PATTERNS as basic regular expressions (the default)',
      },
      'extended-regexp': {
        short: 'E',
        sets: { dialect: 'extended' },
        help: 'read PATTERNS as extended regular expressions',
      },
      'fixed-strings': { short: 'F', sets: { dialect: 'fixed' }, help: 'read PATTERNS as plain text' },
      'perl-regexp': {
        short: 'P',
        sets: { dialect: 'perl' },
        help: 'read PATTERNS as one Perl-compatible regular expression',
        details:
          'The syntax is that of PCRE2 10.42. \\w, \\d, \\s, \\b and -w recognise only ASCII characters, unless the pattern starts with (*UCP). Recursion, \\X and most backtracking verbs, such as (*PRUNE), are not supported and give an error.',
      },
      regexp: {
        short: 'e',
        value: 'PATTERNS',
        repeats: true,
        help: 'search for PATTERNS; may be given more than once',
      },
      file: {
        short: 'f',
        value: 'FILE',
        repeats: true,
        help: 'read patterns from FILE, one per line',
        details: 'If FILE starts with a byte order mark, it is decoded from the encoding that the mark indicates.',
      },
      'ignore-case': { short: 'iy', sets: { case: 'ignore' }, help: 'ignore case' },
      'no-ignore-case': { sets: { case: 'heed' }, help: 'match case exactly (the default)' },
      'word-regexp': {
        short: 'w',
        help: 'match whole words only',
        details: 'A word is a run of letters, digits and underscores.',
      },
      'line-regexp': { short: 'x', help: 'match whole lines only' },
      'invert-match': { short: 'v', help: 'select the lines that do not match' },
      'max-count': {
        short: 'm',
        value: 'NUM',
        help: 'select at most NUM lines in each file',
        details:
          'If standard input is a regular file and the limit is reached, its position is left just after the last selected line, so that the next command can continue from there.',
      },
    }),
    group('What to print', {
      count: { short: 'c', help: 'print only the number of selected lines in each file' },
      'files-with-matches': {
        short: 'l',
        sets: { list: 'with' },
        help: 'print only the names of files that have a selected line',
      },
      'files-without-match': {
        short: 'L',
        sets: { list: 'without' },
        help: 'print only the names of files that have no selected line',
      },
      'only-matching': { short: 'o', help: 'print only the matches, each on a line of its own' },
      quiet: {
        short: 'q',
        aliases: ['silent'],
        help: 'print nothing, and stop at the first selected line',
        details: 'If a line is selected, the exit status is 0 even after an error.',
      },
      'no-messages': { short: 's', help: 'do not report missing or unreadable files' },
      'after-context': { short: 'A', value: 'NUM', help: 'print NUM lines of context after each selected line' },
      'before-context': { short: 'B', value: 'NUM', help: 'print NUM lines of context before each selected line' },
      context: {
        short: 'C',
        value: 'NUM',
        digits: true,
        help: 'print NUM lines before and after each selected line (-3 is short for -C 3)',
      },
    }),
    group('How to print it', {
      'with-filename': {
        short: 'H',
        sets: { names: 'show' },
        help: 'prefix each line with its file name',
        details: 'This is the default when several files are named, and for files that -r finds in a directory.',
      },
      'no-filename': { short: 'h', sets: { names: 'hide' }, help: 'do not prefix lines with file names' },
      'line-number': { short: 'n', help: 'prefix each line with its line number' },
      'byte-offset': {
        short: 'b',
        help: 'prefix each line with its byte offset',
        details: 'Offsets count from 0 at the start of the file. With -o, the offset of each match is printed instead.',
      },
      label: { value: 'NAME', help: 'use NAME as the file name of standard input' },
      null: { short: 'Z', help: 'print a NUL after each file name' },
      'initial-tab': { short: 'T', help: 'start the text of each line at a tab stop' },
      'group-separator': {
        value: 'TEXT',
        sets: { groups: 'separate' },
        help: "print TEXT instead of '--' between groups of context lines",
      },
      'no-group-separator': { sets: { groups: 'join' }, help: 'print no separator between groups of context lines' },
      color: {
        ...WHEN,
        implied: 'auto',
        aliases: ['colour'],
        // A bad value exits with status 2, because the default status, 1, would mean that no line matched.
        badChoiceStatus: 2,
        help: 'highlight the matches in colour',
        details:
          'The default is never. --color without WHEN means auto, which uses colour only when the output is a terminal. The GREP_COLORS environment variable sets the colours.',
      },
    }),
    group('Files', {
      recursive: {
        short: 'r',
        sets: { directories: 'recurse' },
        help: 'search the files below each directory',
        details: 'A symbolic link is followed only if it is named on the command line.',
      },
      'dereference-recursive': {
        short: 'R',
        sets: { directories: 'recurse', links: 'follow' },
        help: 'search below each directory, following all symbolic links',
      },
      directories: {
        short: 'd',
        value: 'ACTION',
        choices: ['read', 'recurse', 'skip'],
        help: 'choose what to do with a directory',
      },
      devices: {
        short: 'D',
        value: 'ACTION',
        choices: ['read', 'skip'],
        badChoiceStatus: 2,
        help: 'choose what to do with a device or a named pipe',
      },
      ...NAME_RULE_FLAGS,
      'binary-files': {
        value: 'TYPE',
        suggestions: BINARY_TYPES,
        help: `treat binary files as TYPE (${BINARY_TYPES.join(', ')})`,
        details:
          'A file counts as binary if it contains a NUL byte, or if a selected line is not valid text. If TYPE is binary (the default), ccgrep prints "binary file matches" on standard error instead of the matching lines. Matching lines shortly before the first NUL may or may not be printed. --binary-files=text is the same as -a, and --binary-files=without-match is the same as -I.',
      },
      text: { short: 'a', sets: { 'binary-files': 'text' }, help: 'search binary files as if they were text' },
      I: { sets: { 'binary-files': 'without-match' }, help: 'assume that binary files have no match' },
      'null-data': { short: 'z', help: 'read and write lines that end in NUL instead of newline' },
    }),
    extensions('Beyond grep', { ...GIT_IGNORE_FLAG, ...ENCODING_FLAG, ...JSON_FLAGS, ...THREAD_FLAGS }),
    group('Accepted for compatibility', {
      'line-buffered': {
        help: 'has no effect: output is always flushed before waiting for input from a pipe or a terminal',
      },
      binary: { short: 'U', help: 'has no effect: line ends are never converted' },
    }),
  ],
  abbreviable: 'git-ignore encoding json jsonl',
  examples: [
    ['ccgrep -rn --git-ignore TODO', 'search the current directory, skipping files that git ignores'],
    ['ccgrep -oP "port=\\K\\d+" app.ini', 'print only the number that follows port='],
    ['ccgrep -oE "[0-9]+ ms" server.log', 'print only the matching parts of lines'],
    ['ccgrep --encoding=auto error report.txt', 'search a UTF-16 file that has a byte order mark'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

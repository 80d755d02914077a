import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Evaluates the EXPRESSION for each file, taking the names in each directory in byte order. The whole expression is checked before anything runs, and a file is examined only if a test needs more than its name and type.',
    'No name is ever read by a shell as syntax. -delete never follows a symbolic link. With -delete or a command, a PATH whose only wildcards are brackets is taken literally, so that app/[id] can never mean app/i. A name from -files0-from is never a glob.',
    '-execdir and -okdir are refused while the variable PATH has a relative or empty entry. -ok and -okdir take a line that starts with y or Y for yes, and cannot be used while -files0-from reads standard input. A command gets no standard input after either.',
    'The FILE of -fprint and its kin is emptied only once the whole command line has been accepted. /dev/stdout and /dev/stderr are the standard streams, on Windows too. --json and --jsonl print a record in the place of each path, in such a FILE too, and cannot be used with -printf, -fprintf, -ls or -fls.',
    'In a DATE, as in GNU, today is now, ago turns only the distance just before it, and a month before 31 March is 3 March. A sign right after a time starts a zone, so write 12:00 3 days ago, not 12:00 -3 days. The output of date and date -R is a DATE. The zones known by name are the local one, UTC, GMT, JST, those of North America from EST to PDT, and WET, WEST, BST, CET, CEST, EET and EEST.',
    'A long search is shared between threads, unless it has -delete, a command, -ls, or an action that writes a FILE other than /dev/stdout.',
  ],
  environment: [
    ['PATH', 'Where a command is looked for.'],
    ['NoDefaultCurrentDirectoryInExePath', 'On Windows, if set, -exec and -ok do not go on to the current directory.'],
    ['POSIXLY_CORRECT', 'If set, -ls counts blocks of 512 bytes, not 1,024.'],
    ['TZ, TZDIR', 'The time zone for dates, -daystart, -ls and -printf, and the directory of zone files.'],
  ],
  exitStatus: [
    ['0', 'Success, whether or not anything was found.'],
    ['1', 'Bad usage, a file that could not be processed, or a command ended by {} + that failed.'],
  ],
  seeAlso: ['ccgrep', 'minils', 'scry', 'find', 'gitignore(5)'],
};

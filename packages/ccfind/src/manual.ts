import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Evaluates the EXPRESSION for each file. The entries of each directory are visited in byte order of their names. The whole expression is checked for errors before anything runs, and stat is called on a file only if a test needs more than its name and type.',
    'A file name is never interpreted by a shell, and -delete never follows a symbolic link. A PATH is normally expanded as a glob. There is one exception, when the expression has -delete or runs a command: a PATH whose only wildcard is [...] is then taken literally. For example, app/[id] means that exact name, not app/i or app/d. Names read with -files0-from are never expanded as globs.',
    '-execdir and -okdir are refused if the PATH environment variable has a relative or empty entry. -ok and -okdir treat an answer that starts with y or Y as yes, and cannot be used when -files0-from reads standard input. A command gets no standard input if it is run by -ok or -okdir, or if -files0-from reads standard input.',
    'The FILE of -fprint, -fprint0, -fprintf or -fls is emptied only after the whole command line has been checked. If FILE is /dev/stdout or /dev/stderr, ccfind writes to standard output or standard error, even on Windows. --json and --jsonl print a JSON record instead of each path, both on standard output and in a FILE. They cannot be used with -printf, -fprintf, -ls or -fls.',
    'A DATE is read as in GNU find. "today" means the current time, not midnight. "ago" applies only to the amount just before it, so "1 day 2 hours ago" means 1 day forward and 2 hours back. Extra days overflow into the next month: a month before 31 March is "31 February", which becomes 3 March. A + or - right after a time starts a time zone offset, so write "12:00 3 days ago", not "12:00 -3 days". The output of date and of date -R is a valid DATE. The accepted time zone names are those of the local zone, UTC, GMT, JST, the North American zones from EST to PDT, and WET, WEST, BST, CET, CEST, EET and EEST.',
    'A long search runs on several threads, unless the expression uses -delete or -ls, runs a command, or writes to a FILE other than /dev/stdout.',
  ],
  environment: [
    ['PATH', 'The directories searched for the COMMAND of -exec, -execdir, -ok and -okdir.'],
    [
      'NoDefaultCurrentDirectoryInExePath',
      'If set on Windows, -exec and -ok do not look in the current directory for a command that is not in PATH.',
    ],
    ['POSIXLY_CORRECT', 'If set, -ls counts blocks of 512 bytes, not 1,024.'],
    [
      'TZ, TZDIR',
      'TZ is the time zone for dates, -daystart, -ls and -printf. TZDIR is the directory of time zone files.',
    ],
  ],
  exitStatus: [
    ['0', 'Success, whether or not anything was found.'],
    [
      '1',
      "The command line was invalid, a file could not be processed, or a command run by '-exec ... {} +' or '-execdir ... {} +' failed.",
    ],
  ],
  seeAlso: ['ccgrep', 'minils', 'scry', 'find', 'gitignore(5)'],
};

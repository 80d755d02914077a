import type { Manual } from '@tools/core/cli';

export const manual: Manual = {
  description: [
    'Evaluates the EXPRESSION for each file, taking the names in each directory in byte order. The whole expression is checked before anything runs, and a file is examined only if a test needs more than its name and type.',
    '-exec uses no shell, except to run a batch file on Windows. -delete never follows a symbolic link. With either, a PATH whose only wildcards are brackets is taken literally, so that app/[id] can never mean app/i. --json and --jsonl print a record in the place of each path, and cannot be used with -printf.',
    'A long search is shared between threads, unless it has -delete, -exec or --git-ignore.',
  ],
  environment: [
    ['PATH', 'Where -exec looks for a program.'],
    ['NoDefaultCurrentDirectoryInExePath', 'On Windows, if set, -exec does not go on to the current directory.'],
    ['TZ, TZDIR', 'The time zone for -printf, and the directory of zone files.'],
  ],
  exitStatus: [
    ['0', 'Success, whether or not anything was found.'],
    ['1', 'Bad usage, a file that could not be processed, or a command of -exec ... {} + that failed.'],
  ],
  seeAlso: ['ccgrep', 'minils', 'scry', 'find', 'gitignore(5)'],
};

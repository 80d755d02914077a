/** Flags that mean the same in every tool that has them. */
import type { ByteString } from '../bytes/byte-string.ts';
import type { LineEnd } from '../io/lines.ts';
import { parseCount } from './values.ts';

export const JSON_FLAGS = {
  json: {
    sets: { jsonStyle: 'json' },
    help: 'print one JSON array of records',
    details: 'The array is streamed, and is valid even if some operands fail.',
  },
  jsonl: { sets: { jsonStyle: 'jsonl' }, help: 'print one JSON record per line' },
} as const;

export const GIT_IGNORE_FLAG = {
  'git-ignore': {
    help: 'skip .git and the files that git ignores',
    details:
      'What is kept is what git ls-files -co --exclude-standard lists. It applies to what is found in a directory or by a glob, never to a file that is named as an operand, so it needs a walk or a glob. No hook or filter of the repository is run, and without git the .gitignore files still apply.',
  },
} as const;

export const THREAD_FLAGS = {
  jobs: {
    value: 'N',
    help: 'use at most N threads',
    details:
      'The default is one for each core, up to 6, and a short run uses only one. The output is the same for any N.',
  },
  debug: {
    help: 'report on standard error when a worker thread fails',
    details: 'The main thread then does the work of that worker, so the output is the same.',
  },
} as const;

export interface ThreadSettings {
  /** The most threads to use, the main one included. By default it depends on the cores. */
  readonly jobs: number | undefined;
  readonly debug: boolean;
}

export const TOTAL_SIZE = {
  help: "take a directory's size to be that of all the files below it",
  details:
    'A hard-linked file counts once in each sum, and no symbolic link is followed. What cannot be read is reported, and makes the run fail. In JSON the sum is totalSize.',
} as const;

export const ZERO_TERMINATED_FLAG = {
  'zero-terminated': { short: 'z', help: 'end lines with NUL instead of newline' },
} as const;

/** The value of a flag such as `--color[=WHEN]`. */
export const WHEN = {
  value: 'WHEN',
  implied: 'always',
  choices: ['always', 'auto', 'never'],
  synonyms: { yes: 'always', force: 'always', tty: 'auto', 'if-tty': 'auto', no: 'never', none: 'never' },
} as const;

export function threadSettings({ jobs, debug }: { readonly jobs?: ByteString; readonly debug?: true }): ThreadSettings {
  return { jobs: jobs === undefined ? undefined : parseCount('--jobs', jobs, 1), debug: debug ?? false };
}

export function lineEndOf(options: { readonly 'zero-terminated'?: true }): LineEnd {
  return options['zero-terminated'] ? '\0' : '\n';
}

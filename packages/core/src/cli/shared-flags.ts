/** Definitions of flags that several tools share, so that they behave and are documented alike everywhere. */
import type { ByteString } from '../bytes/byte-string.ts';
import type { LineEnd } from '../io/lines.ts';
import { parseCount } from './values.ts';

export const JSON_FLAGS = {
  json: {
    sets: { jsonStyle: 'json' },
    help: 'print the results as one JSON array',
    details: 'The array is written as the results arrive, and is valid JSON even if some files cannot be read.',
  },
  jsonl: { sets: { jsonStyle: 'jsonl' }, help: 'print the results as JSON, one record per line' },
} as const;

export const GIT_IGNORE_FLAG = {
  'git-ignore': {
    help: 'skip .git and the files that git ignores',
    details:
      'The files that remain are the ones that git ls-files -co --exclude-standard lists. A file named on the command line is never skipped. The flag affects only files that are found by searching a directory or by expanding a quoted glob. No git hooks or filters are run. If git is not installed, .gitignore files still apply.',
  },
} as const;

export const THREAD_FLAGS = {
  jobs: {
    value: 'N',
    help: 'use at most N threads',
    details:
      'The default is one thread per CPU core, up to 6. A short run uses only one thread. The output is the same for any N.',
  },
  debug: {
    help: 'report on standard error when a worker thread fails',
    details: 'When a worker thread fails, the main thread redoes its work, so the output is not affected.',
  },
} as const;

export interface ThreadSettings {
  /** The maximum number of threads, including the main thread. If undefined, it is chosen from the number of cores. */
  readonly jobs: number | undefined;
  readonly debug: boolean;
}

/** The help text of the `--total-size` flag in minils and scry. */
export const TOTAL_SIZE = {
  help: "show each directory's size as the total of all files below it",
  details:
    'A file with several hard links counts once in each total, and symbolic links are not followed. Anything that cannot be read is reported and causes a non-zero exit status. In JSON output, the total is in the totalSize field.',
} as const;

export const ZERO_TERMINATED_FLAG = {
  'zero-terminated': { short: 'z', help: 'end input and output lines with NUL instead of newline' },
} as const;

/** The shared part of the definition of a flag that takes `always`, `auto` or `never`, such as `--color[=WHEN]`. */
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

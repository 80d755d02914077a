/** Flags that mean the same in every tool that has them. */
import type { LineEnd } from '../io/lines.ts';

export const JSON_FLAGS = {
  json: { sets: { jsonStyle: 'json' }, help: 'print one JSON array of records' },
  jsonl: { sets: { jsonStyle: 'jsonl' }, help: 'print one JSON record a line' },
} as const;

export const GIT_IGNORE_FLAG = {
  'git-ignore': { help: 'pass over .git and all that git ignores' },
} as const;

export const ZERO_TERMINATED_FLAG = {
  'zero-terminated': { short: 'z', help: 'lines end in NUL, not newline' },
} as const;

/** The value of a flag such as `--color[=WHEN]`. */
export const WHEN = {
  value: 'WHEN',
  implied: 'always',
  choices: ['always', 'auto', 'never'],
  synonyms: { yes: 'always', force: 'always', tty: 'auto', 'if-tty': 'auto', no: 'never', none: 'never' },
} as const;

export function lineEndOf(options: { readonly 'zero-terminated'?: true }): LineEnd {
  return options['zero-terminated'] ? '\0' : '\n';
}

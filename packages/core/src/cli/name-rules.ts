/** The flags that filter files by name, as in GNU grep: `--include`, `--exclude`, `--exclude-dir`, `--exclude-from`. */

import type { ByteString } from '../bytes/byte-string.ts';
import type { FileRule, NameRules } from '../pattern/name-filter.ts';
import type { ParsedOption } from './arguments.ts';
import type { Context } from './context.ts';
import { readList } from './read-list.ts';

export const NAME_RULE_FLAGS = {
  include: {
    value: 'GLOB',
    repeats: true,
    help: 'skip files unless their names match GLOB',
    details: 'If a name matches more than one --include or --exclude, the last one on the command line wins.',
  },
  exclude: { value: 'GLOB', repeats: true, help: 'skip files whose names match GLOB' },
  'exclude-dir': { value: 'GLOB', repeats: true, help: 'skip directories whose names match GLOB' },
  'exclude-from': {
    value: 'FILE',
    repeats: true,
    help: 'skip files whose names match a glob in FILE',
    details: 'Each line of FILE is used as an --exclude glob. Trailing white space and blank lines are ignored.',
  },
} as const;

/** Collects the globs of the name filter flags in command-line order, reading any `--exclude-from` files. */
export function parseNameRules(optionsInOrder: readonly ParsedOption[], context: Context): NameRules {
  const rules: { files: FileRule[]; excludedDirectories: ByteString[] } = { files: [], excludedDirectories: [] };
  for (const { name, value } of optionsInOrder) {
    if (value === true) continue;
    if (name === 'exclude-dir') rules.excludedDirectories.push(value);
    if (name === 'include' || name === 'exclude') rules.files.push({ glob: value, includes: name === 'include' });
    if (name === 'exclude-from')
      for (const glob of readGlobs(value, context)) rules.files.push({ glob, includes: false });
  }
  return rules;
}

/** Reads one glob per line from a file. As in GNU grep, trailing white space and blank lines are ignored. */
function readGlobs(path: ByteString, context: Context): ByteString[] {
  return readList(path, 'any', context)
    .map((line) => line.replace(/(?<![ \t\v\f])[ \t\v\f]+$/, ''))
    .filter((glob) => glob !== '');
}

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
    details: 'Where several of --include and --exclude match a name, the last wins.',
  },
  exclude: { value: 'GLOB', repeats: true, help: 'skip files whose names match GLOB' },
  'exclude-dir': { value: 'GLOB', repeats: true, help: 'skip directories whose names match GLOB' },
  'exclude-from': {
    value: 'FILE',
    repeats: true,
    help: 'skip files whose names match a glob in FILE',
    details: 'Each line of FILE is an --exclude. White space at the end of a line is dropped, and so is a blank line.',
  },
} as const;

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

/** As in GNU grep, white space at the end of a line is dropped, and so is a blank line. */
function readGlobs(path: ByteString, context: Context): ByteString[] {
  return readList(path, 'any', context)
    .map((line) => line.replace(/(?<![ \t\v\f])[ \t\v\f]+$/, ''))
    .filter((glob) => glob !== '');
}

import type { ByteString } from '../bytes/byte-string.ts';
import type { NameRules } from '../pattern/name-filter.ts';
import type { Assignment } from './arguments.ts';

export const NAME_RULE_FLAGS = {
  include: {
    value: 'GLOB',
    repeats: true,
    help: 'skip files unless their names match GLOB',
    details: 'Where several of --include and --exclude match a name, the last wins.',
  },
  exclude: { value: 'GLOB', repeats: true, help: 'skip files whose names match GLOB' },
  'exclude-dir': { value: 'GLOB', repeats: true, help: 'skip directories whose names match GLOB' },
} as const;

export function parseNameRules(sequence: readonly Assignment[]): NameRules {
  const given = (...names: string[]): Assignment[] => sequence.filter(({ name }) => names.includes(name));
  return {
    files: given('include', 'exclude').map(({ name, value }) => ({
      glob: value as ByteString,
      includes: name === 'include',
    })),
    excludedDirectories: given('exclude-dir').map(({ value }) => value as ByteString),
  };
}

import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import { isGlob } from '@tools/core/walk';
import type { Arguments } from '../flags.ts';
import { hasPatternFlag } from './patterns.ts';
import { readList } from './read-list.ts';

export interface NameRule {
  readonly glob: ByteString;
  readonly includes: boolean;
}

export interface FileSettings {
  readonly files: readonly ByteString[];
  readonly directories: 'read' | 'recurse' | 'skip';
  /** By default a device is read if it is named, and skipped if it is found. */
  readonly devices: 'read' | 'skip' | undefined;
  readonly followsLinks: boolean;
  readonly nameRules: readonly NameRule[];
  readonly excludedDirectories: readonly ByteString[];
  readonly gitIgnore: boolean;
}

export function fileSettings(args: Arguments, context: Context): FileSettings {
  const { options, operands } = args;
  const { directories = 'read', 'git-ignore': gitIgnore = false } = options;
  const files = hasPatternFlag(args) ? operands : operands.slice(1);
  if (gitIgnore && directories !== 'recurse' && !files.some((file) => isGlob(file, context.platform))) {
    throw new UsageError('--git-ignore: needs -r, or a glob in quotes');
  }
  return {
    files,
    directories,
    devices: options.devices,
    followsLinks: options.links === 'follow',
    nameRules: nameRules(args, context),
    excludedDirectories: options['exclude-dir'] ?? [],
    gitIgnore,
  };
}

function nameRules({ sequence }: Arguments, context: Context): NameRule[] {
  return sequence.flatMap(({ name, value }) => {
    if (value === true || !['include', 'exclude', 'exclude-from'].includes(name)) return [];
    const globs = name === 'exclude-from' ? readList(value, context) : [value];
    return globs.map((glob) => ({ glob, includes: name === 'include' }));
  });
}

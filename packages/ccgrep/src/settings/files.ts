import type { ByteString } from '@tools/core/bytes';
import { type Context, checkGitIgnore, parseNameRules } from '@tools/core/cli';
import type { NameRules } from '@tools/core/pattern';
import type { Arguments } from '../flags.ts';
import { hasPatternFlag } from './patterns.ts';

export interface FileSettings {
  readonly files: readonly ByteString[];
  readonly directories: 'read' | 'recurse' | 'skip';
  /**
   * The value of -D. By default (undefined), a device is read if it is named on the command line or found by -R, and
   * skipped if it is found by -r.
   */
  readonly devices: 'read' | 'skip' | undefined;
  readonly followsLinks: boolean;
  readonly nameRules: NameRules;
  readonly gitIgnore: boolean;
}

export function fileSettings(args: Arguments, context: Context): FileSettings {
  const { options, operands } = args;
  const { directories = 'read', 'git-ignore': gitIgnore = false } = options;
  const files = hasPatternFlag(args) ? operands : operands.slice(1);
  if (gitIgnore) checkGitIgnore(directories === 'recurse', files, context);
  return {
    files,
    directories,
    devices: options.devices,
    followsLinks: options.links === 'follow',
    nameRules: parseNameRules(args.optionsInOrder, context),
    gitIgnore,
  };
}

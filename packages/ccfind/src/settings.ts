import type { ByteString } from '@tools/core/bytes';
import { parseJobs } from '@tools/core/cli';
import type { JsonStyle } from '@tools/core/text';
import type { Arguments } from './flags.ts';
import type { Follow } from './plan.ts';

export interface Settings {
  readonly roots: readonly ByteString[];
  /** Those of the expression. */
  readonly words: readonly ByteString[];
  readonly follow: Follow;
  readonly gitIgnore: boolean;
  readonly jsonStyle: JsonStyle | undefined;
  readonly jobs: number | undefined;
}

export function toSettings({ options, operands }: Arguments): Settings {
  const expressionStart = [...operands, '!'].findIndex((word) => /^(-.+|[!(])$/s.test(word));
  return {
    roots: expressionStart > 0 ? operands.slice(0, expressionStart) : ['.'],
    words: operands.slice(expressionStart),
    follow: options.follow ?? 'never',
    gitIgnore: options['git-ignore'] ?? false,
    jsonStyle: options.jsonStyle,
    jobs: parseJobs(options),
  };
}

import type { ByteString } from '@tools/core/bytes';
import { badValue, type ThreadSettings, threadSettings } from '@tools/core/cli';
import type { JsonStyle } from '@tools/core/text';
import type { Arguments } from './flags.ts';
import type { Follow } from './plan.ts';

export interface Settings extends ThreadSettings {
  /** The PATH operands as typed, before glob expansion. Empty if none were given. */
  readonly roots: readonly ByteString[];
  /** The command-line arguments that make up the expression, such as `['-name', '*.ts']`. */
  readonly words: readonly ByteString[];
  readonly follow: Follow;
  /** The comma-separated values given to `-D`, or undefined if the flag was not used. */
  readonly debugTopics: readonly string[] | undefined;
  readonly gitIgnore: boolean;
  readonly jsonStyle: JsonStyle | undefined;
}

export function toSettings({ options, operands }: Arguments): Settings {
  if (options.O !== undefined && !/^\d+$/.test(options.O))
    throw badValue('-O', options.O, 'an optimisation level; use a number, as in -O2');
  const expressionStart = [...operands, '!'].findIndex((word) => /^(-.+|[!(])$/s.test(word));
  return {
    roots: operands.slice(0, expressionStart),
    words: operands.slice(expressionStart),
    follow: options.follow ?? 'never',
    debugTopics: options.D?.flatMap((topics) => topics.split(',')),
    gitIgnore: options['git-ignore'] ?? false,
    jsonStyle: options.jsonStyle,
    ...threadSettings(options),
  };
}

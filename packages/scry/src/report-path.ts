import type { ByteString } from '@tools/core/bytes';
import { type Context, nulListHint } from '@tools/core/cli';
import { errorCode, withHint } from '@tools/core/io';
import { isAbsolute } from '@tools/core/path';
import { FORMAT_HINT } from './flags.ts';
import { nameHint } from './gather/path-list.ts';
import type { Settings } from './settings.ts';

/** Reports an error for an operand or a piped path. If the path does not exist, adds a hint about the likely cause. */
export function reportPath(path: ByteString, error: unknown, settings: Settings, context: Context): void {
  const { operands, directory, bsdFormat, nulSeparated } = settings;
  const isPiped = operands.length === 0;
  const hint = isPiped ? (nulSeparated && nulListHint(path)) || nameHint(path) : path === bsdFormat && FORMAT_HINT;
  const hinted = withHint(error, () => hint);
  const message = context.errorMessage(path, hinted);
  context.raiseStatus();
  const mayBeElsewhere = isPiped && directory === undefined && !isAbsolute(path, context.platform);
  if (mayBeElsewhere && errorCode(hinted) === 'ENOENT')
    context.warnOnce('-C', `${message} (if the piped names are relative to another directory, add -C DIR)`, message);
  else context.warn(message);
}

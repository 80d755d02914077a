import { b } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { gitIgnoreIf } from '@tools/core/git';
import { Pool } from '@tools/core/pool';
import { expandGlobs } from '@tools/core/walk';
import { defineListing } from './listing.ts';
import type { Settings } from './settings.ts';

export function minils(typed: Settings, context: Context): void {
  const ignore = gitIgnoreIf(typed.gitIgnore, context);
  const settings = { ...typed, operands: expandGlobs(typed.operands, context, { ignore }) };
  const list = defineListing(settings, context, new Pool(context, settings), ignore);
  list(typed.operands.length > 0 ? settings.operands : [b`.`]);
}

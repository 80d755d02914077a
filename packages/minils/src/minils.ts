import { b } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { Pool } from '@tools/core/pool';
import { expandGlobs } from '@tools/core/walk';
import { defineListing, gitFor } from './listing.ts';
import type { Settings } from './settings.ts';

export function minils(typed: Settings, context: Context): void {
  const git = gitFor(typed, context);
  const settings = { ...typed, operands: expandGlobs(typed.operands, context, { ignore: git.ignore }) };
  const list = defineListing(settings, context, new Pool(context, settings), git);
  list(typed.operands.length > 0 ? settings.operands : [b`.`]);
}

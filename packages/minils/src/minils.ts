import { b } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { Pool } from '@tools/core/pool';
import { expandGlobs } from '@tools/core/walker';
import { Gatherer } from './gather/gatherer.ts';
import { defineListing, type Setup } from './listing.ts';
import type { Settings } from './settings.ts';

export function minils(settings: Settings, context: Context): void {
  const setup: Setup = { operandCount: 0 };
  const pool = new Pool(context, settings.jobs, setup);
  const gatherer = new Gatherer(settings, context, pool);
  const paths = expandGlobs(settings.operands, context, { ignore: gatherer.ignore });
  setup.operandCount = paths.length;
  const operands = (settings.operands.length > 0 ? paths : [b`.`]).flatMap((path) => gatherer.operand(path) ?? []);
  defineListing(settings, setup, gatherer, context, pool)(operands);
}

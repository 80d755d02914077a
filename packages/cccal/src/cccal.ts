import { toBytes } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { calendarLines } from './printer.ts';
import type { Settings } from './settings.ts';

export function cccal(settings: Settings, { stdout }: Context): void {
  for (const line of calendarLines(settings)) stdout.write(toBytes(`${line}\n`));
}

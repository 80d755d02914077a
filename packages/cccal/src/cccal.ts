import type { Context } from '@tools/core/cli';
import { dateFromDays, localTimeZone, SECONDS_PER_DAY, secondsOf } from '@tools/core/time';
import { type Arguments, toSettings } from './flags.ts';
import { calendarLines } from './printer.ts';

export function cccal(args: Arguments, context: Context): void {
  const now = secondsOf(context.host.now());
  const today = Math.floor((now + localTimeZone(context.env)(now).offset) / SECONDS_PER_DAY);
  const settings = toSettings(args, dateFromDays(today));
  const highlights = !args.options.h && context.wantsColor('auto');
  for (const line of calendarLines(settings, highlights ? today : undefined)) context.stdout.write(`${line}\n`);
}

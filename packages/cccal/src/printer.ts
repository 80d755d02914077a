import { DAY_NAMES, MONTH_NAMES, weekdayOf } from '@tools/core/time';
import { daysOf } from './month.ts';
import type { Settings } from './settings.ts';

const WEEKS = 6;
const GUTTER = '  ';

export function* calendarLines(settings: Settings): Generator<string> {
  const { firstMonth, monthCount, daysOfYear } = settings;
  const monthsPerRow = daysOfYear ? 2 : 3;
  // Print the year as a heading, instead of after each month's name, if the rows line up with those of a whole year's
  // calendar (January to March, April to June, and so on). No row then spans two years.
  const hasYearHeadings = firstMonth % monthsPerRow === 0 && monthCount >= monthsPerRow;
  let previousYear: number | undefined;
  for (let start = 0; start < monthCount; start += monthsPerRow) {
    const months = Array.from(
      { length: Math.min(monthsPerRow, monthCount - start) },
      (_, index) => firstMonth + start + index,
    );
    const year = Math.floor((firstMonth + start) / 12);
    if (start > 0) yield '';
    if (hasYearHeadings && year !== previousYear)
      yield centre(String(year), monthsPerRow * monthWidth(settings)).trimEnd();
    previousYear = year;
    const blocks = months.map((month) => monthLines(month, hasYearHeadings, settings));
    for (let row = 0; row < WEEKS + 2; row++) yield blocks.map((block) => block[row] + GUTTER).join('');
  }
}

/**
 * Returns the lines of one month: its title, the day names and six weeks. `index` identifies the month, counting from
 * January of year 0.
 */
function monthLines(index: number, omitsYear: boolean, settings: Settings): string[] {
  const [year, month] = [Math.floor(index / 12), (index % 12) + 1];
  const width = dayWidth(settings);
  const days = daysOf(year, month);
  const cells = new Array<string>(WEEKS * 7).fill(' '.repeat(width));
  const indent = weekdayOf(days[0]?.epochDay ?? 0);
  for (const [position, { epochDay, ofMonth, ofYear }] of days.entries()) {
    const text = String(settings.daysOfYear ? ofYear : ofMonth).padStart(width);
    cells[indent + position] = epochDay === settings.highlighted ? `\x1b[7m${text}\x1b[27m` : text;
  }
  return [
    centre(MONTH_NAMES[month - 1] + (omitsYear ? '' : ` ${year}`), monthWidth(settings)),
    DAY_NAMES.map((name) => name.slice(0, 2).padStart(width)).join(' '),
    ...Array.from({ length: WEEKS }, (_, week) => cells.slice(week * 7, week * 7 + 7).join(' ')),
  ];
}

function dayWidth({ daysOfYear }: Settings): number {
  return daysOfYear ? 3 : 2;
}

function monthWidth(settings: Settings): number {
  return 7 * dayWidth(settings) + 6;
}

function centre(text: string, width: number): string {
  return (' '.repeat((width - text.length) >> 1) + text).padEnd(width);
}

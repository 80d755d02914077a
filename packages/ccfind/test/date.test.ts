import { localTimeZone, secondsOf, timeFormat } from '@tools/core/time';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDate } from '../src/date/parse.ts';

const zoneOf = (rule) => localTimeZone((name) => (name === 'TZ' ? rule : undefined));
const NEW_YORK = zoneOf('EST5EDT,M3.2.0,M11.1.0');
const BERLIN = zoneOf('CET-1CEST,M3.5.0,M10.5.0/3');
const nanoseconds = (iso) => BigInt(Date.parse(iso)) * 1_000_000n;
/** The current time for these tests: a Wednesday, with daylight saving time in effect in New York. */
const NOW = nanoseconds('2021-03-31T10:20:30.5-04:00');

test.each([
  ['2021-01-05', '2021-01-05T05:00Z'],
  ['2021-7-5 14:30', '2021-07-05T18:30Z'],
  ['2021-01-05T14:30:59,25Z', '2021-01-05T14:30:59.25Z'],
  ['2021-01-05T14:30+05:30', '2021-01-05T09:00Z'],
  ['2021-01-05 UTC-3', '2021-01-05T03:00Z'],
  ['20210105 1430', '2021-01-05T19:30Z'],
  ['1/5/2021', '2021-01-05T05:00Z'],
  ['1/5/69', '1969-01-05T05:00Z'],
  ['05-Jan-68', '2068-01-05T05:00Z'],
  ['Jan 5 2020', '2020-01-05T05:00Z'],
  ['JANUARY 5, 2020 12am', '2020-01-05T05:00Z'],
  ['5 Sept', '2021-09-05T04:00Z'],
  ['Tue Jan  5 10:00:00 EST 2021', '2021-01-05T15:00Z'],
  ['Tue Jan  5 10:00:00 +03 2021', '2021-01-05T07:00Z'],
  ['Tue 05 Jan 2021 10:00:00 PM CET', '2021-01-05T21:00Z'],
  ['Tue, 05 Jan 2021 10:00:00 -0800', '2021-01-05T18:00Z'],
  ['@1609857000.25', '2021-01-05T14:30:00.25Z'],
  ['@-1.5', '1969-12-31T23:59:58.5Z'],
  ['now', '2021-03-31T14:20:30.5Z'],
  ['today', '2021-03-31T14:20:30.5Z'],
  ['yesterday', '2021-03-30T14:20:30.5Z'],
  ['yesterday 14:00', '2021-03-30T18:00Z'],
  ['today 0', '2021-03-31T04:00Z'],
  ['2 hours ago', '2021-03-31T12:20:30.5Z'],
  ['last week', '2021-03-24T14:20:30.5Z'],
  ['week ago', '2021-03-24T14:20:30.5Z'],
  ['wednesday', '2021-03-31T04:00Z'],
  ['next wed', '2021-04-07T04:00Z'],
  ['next friday', '2021-04-02T04:00Z'],
  ['last friday', '2021-03-26T04:00Z'],
  // A month before 31 March is "31 February", which overflows to 3 March.
  ['1 month ago', '2021-03-03T14:20:30.5Z'],
  // These cases cross a daylight saving change. Days counted from now, or from a time with an explicit zone, are
  // exactly 24 hours long. Days counted from a local date keep the same time on the clock.
  ['-100 days', '2020-12-21T14:20:30.5Z'],
  ['2021-03-13 +3 days', '2021-03-16T04:00Z'],
  ['2021-03-13 12:00 UTC +3 days', '2021-03-16T12:00Z'],
  ['2021-03-13 02:30 tomorrow', '2021-03-14T07:30Z'],
  ['2021-11-07 01:30', '2021-11-07T05:30Z'],
  ['2021-11-07 01:30 EST', '2021-11-07T06:30Z'],
])('in New York, %s is %s', (text, iso) => {
  expect(parseDate(text, NOW, NEW_YORK)).toBe(nanoseconds(iso));
});

test('east of Greenwich, a time that occurred twice resolves to the later one', () => {
  expect(parseDate('2021-10-31 02:30', NOW, BERLIN)).toBe(nanoseconds('2021-10-31T01:30Z'));
});

test.each([
  ...['', ' ', 'soon', 'noon', '2021', '2021-01', 'Jan 2021', 'Jan 5 21', '05.01.2021', '13/1/2021', 'UTC', '@1 day'],
  ...['2021-02-29', '2021-01-00', '24:00', '10:60', '13pm', '10:00 +2500', '2021-03-14 02:30', '2021-07-01 12:00 EST'],
  ...[
    '12:00 +3 days',
    '1.5 hours ago',
    '20210105T1030',
    '202101051030',
    '10:00 IST',
    '10:00 11:00',
    '1/5 1/6',
    'mon tue',
  ],
  ...['99999999999999999999 days', '999999999999 years'],
])('%j is refused', (text) => {
  expect(parseDate(text, NOW, NEW_YORK)).toBeUndefined();
});

test('what date prints is read back', () => {
  const formats = fc.constantFrom('%a %b %e %T %Z %Y', '%a, %d %b %Y %T %z', '%FT%T%:z', '%a %d %b %Y %r %Z', '@%s');
  fc.assert(
    fc.property(fc.integer(), formats, fc.constantFrom(NEW_YORK, BERLIN), (seconds, format, zone) => {
      const text = timeFormat(format, zone)(BigInt(seconds) * 1_000_000_000n);
      expect(secondsOf(parseDate(text, NOW, zone))).toBe(seconds);
    }),
  );
});

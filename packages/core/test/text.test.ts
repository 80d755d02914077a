import { copyFileSync, existsSync, truncateSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { acceptedShare, bytesOf, IS_UNIX, invoke, notate, withFixture } from '#harness';
import { toBuffer, toBytes } from '../src/bytes/index.ts';
import { UsageError } from '../src/io/index.ts';
import { displayWidth, humanSize, isPrintable, quote } from '../src/text/index.ts';
import { localTimeZone, timeFormat } from '../src/time/index.ts';
import { UTC } from '../src/time/time-zone.ts';

const nanoseconds = (iso) => BigInt(Date.parse(iso)) * 1_000_000n;
const zoneFor = (variables) => localTimeZone((name) => variables[name]);

test.runIf(IS_UNIX).each(['shell', 'shell-always', 'shell-escape', 'shell-escape-always'])(
  'a shell reads %s quoting back unchanged',
  async (style) => {
    const unit = fc.constantFrom(
      ..."a ''\"\\$`!*?[]~#{}=&;|<>()\n\t\r\x1b\x01\x7f\xff",
      toBytes('é'),
      toBytes('\u0085'),
    );
    const names = fc.sample(fc.string({ unit }), 500);
    const quoted = names.map((name) => quote(name, { style, utf8: true }));
    const { stdout } = await invoke(['bash', '+B'], {
      stdin: notate(toBuffer(`printf '%s\\0' ${quoted.join(' ')}`)),
      env: { LC_ALL: 'C' },
    });
    expect(bytesOf(stdout).toString('latin1').split('\0').slice(0, -1)).toEqual(names);
    if (style.includes('escape')) expect(quoted.filter((text) => !isPrintable(text, true))).toEqual([]);
  },
);

test.each([
  ['abc', 3],
  ['日本', 4],
  ['e\u0301', 1],
  ['😀', 2],
  ['\u200b\x1b', 0],
  ['\u1100\u1161', 2],
])('%j is %i columns wide', (text, width) => {
  expect(displayWidth(toBytes(text), true)).toBe(width);
});

test.each([
  [1023, '1023'],
  [1024, '1.0K'],
  [1025, '1.1K'],
  [10_239, '10K'],
  [10_241, '11K'],
  [1_047_553, '1.0M'],
])('%i bytes are shown as %s', (bytes, text) => {
  expect(humanSize(bytes)).toBe(text);
});

describe('times', () => {
  test('agree with Date, before 1970 too', () => {
    const format = timeFormat('%FT%T.%3NZ %w', UTC);
    const dates = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
    fc.assert(
      fc.property(
        dates,
        (date) => format(nanoseconds(date.toISOString())) === `${date.toISOString()} ${date.getUTCDay()}`,
      ),
    );
  });

  test('work outside the range of Date', () => {
    const cycle = 146_097n * 86_400n * 1_000_000_000n;
    expect(timeFormat('%Y-%m-%d', UTC)(cycle * 1000n)).toBe('401970-01-01');
  });

  test('take any format, or refuse its width', () => {
    const formats = fc.string({ unit: fc.constantFrom(...'%%%%-_0^#+:EO39zNYcFsVq\xff', '99999999'), size: 'medium' });
    const inputs = fc.tuple(formats, fc.bigInt(-(2n ** 80n), 2n ** 80n));
    const share = acceptedShare(inputs, ([format, time]) => timeFormat(format, UTC)(time), {
      accepted: (text) => expect(text).not.toMatch(/NaN|undefined|[^\0-\xff]/i),
      refused(error, [format]) {
        expect(error).toBeInstanceOf(UsageError);
        expect(format).toMatch(/\d{7}/);
      },
    });
    expect(share).toBeGreaterThan(0.5);
  });

  test.each([
    ['a zone file', { TZ: 'Australia/Sydney' }],
    ['a POSIX rule', { TZ: 'AEST-10AEDT,M10.1.0,M4.1.0/3' }],
    ['Intl, where there are no zone files', { TZ: 'Australia/Sydney', TZDIR: '/nowhere' }],
  ])('change with daylight saving by %s', (_, variables) => {
    const format = timeFormat('%d %H:%M %z', zoneFor(variables));
    const times = ['2024-04-06T15:59Z', '2024-04-06T16:00Z', '2090-01-01T00:00Z'].map(nanoseconds);
    expect(times.map(format)).toEqual(['07 02:59 +1100', '07 02:00 +1000', '01 11:00 +1100']);
  });
});

// The expected values are what GNU date prints for each value of TZ.
test.each([
  ['JST', '00:00 JST'],
  ['PST', '00:00 PST'],
  ['asia/tokyo', '00:00 asia'],
  ['EST', '19:00 EST'],
])('TZ=%s gives %s', (TZ, expected) => {
  expect(timeFormat('%R %Z', zoneFor({ TZ, TZDIR: '/nowhere' }))(0n)).toBe(expected);
});

const TOKYO = '/usr/share/zoneinfo/Asia/Tokyo';

test.runIf(existsSync(TOKYO))('a zone file may have a name that is not ASCII', () =>
  withFixture({}, async (root) => {
    copyFileSync(TOKYO, `${root}/zoné`);
    expect(timeFormat('%R %Z', zoneFor({ TZ: toBytes(`:${root}/zoné`) }))(0n)).toBe('09:00 JST');
  }),
);

test.runIf(existsSync(TOKYO)).each([30, 100, 150])('a zone file cut to %i bytes is ignored', (size) =>
  withFixture({}, async (root) => {
    copyFileSync(TOKYO, `${root}/zone`);
    truncateSync(`${root}/zone`, size);
    expect(timeFormat('%R', zoneFor({ TZ: `${root}/zone` }))(0n)).toBe('00:00');
  }),
);

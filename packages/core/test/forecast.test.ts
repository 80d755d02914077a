import { expect, test } from 'vitest';
import { Forecast } from '../src/pool/forecast.ts';

/** Each batch is its duration and the number of tasks that each of its tasks returns. Gives the forecast after each. */
function forecasts(forecast, batches) {
  let elapsedMs = 0;
  return batches.map(([ms, ...tasks]) => {
    for (const count of tasks) forecast.add(count);
    elapsedMs += ms;
    return Math.round(forecast.workMs(elapsedMs));
  });
}

const times = (count, batch) => Array.from({ length: count }, () => batch);

test('until there are three estimates, the forecast is half the elapsed time', () => {
  // Then 97 tasks of 20 ms are left, and cold code takes twice as long as it will.
  expect(forecasts(new Forecast(100), times(3, [20, 0]))).toEqual([10, 20, 970]);
});

test('a waiting directory counts as much as its siblings have', () => {
  // Of 20 directories with 2 files each, 17 are left: 51 tasks, at 3 tasks in 6 ms.
  expect(forecasts(new Forecast(20), times(3, [6, 2, 0, 0])).at(-1)).toBe(51);
});

test('tasks wait at every level', () => {
  // One operand has 1000 files, of which 3 are done: 997 more files, and as yet 4 tasks for the other operand.
  expect(forecasts(new Forecast(2), [[40, 1000, 0], ...times(2, [20, 0])]).at(-1)).toBe((1001 * 20) / 2);
});

test('one slow batch does not count', () => {
  expect(forecasts(new Forecast(1002), [...times(2, [1, 0]), [98, 0]]).at(-1)).toBe(500);
});

test('the allowance for cold code fades', () => {
  expect(forecasts(new Forecast(103), [[200, 0], ...times(2, [100, 0])]).at(-1)).toBe((100 * 100) / 1.25);
});

test('a clock that steps back foresees no work', () => {
  expect(forecasts(new Forecast(100), [...times(3, [10, 0]), [-90, 0]]).at(-1)).toBe(0);
});

test('a job that expects to be long is not taken to be cold', () => {
  const forecast = new Forecast(100, 30);
  expect(forecast.workMs(0)).toBe(30);
  expect(forecasts(forecast, times(3, [20, 0]))).toEqual([30, 30, 1940]);
});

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

test('until four batches agree, the forecast is half the elapsed time', () => {
  // After 100 ms, 96 tasks of 25 ms are left, and cold code takes twice as long as it will.
  expect(forecasts(new Forecast(100), times(4, [25, 0]))).toEqual([13, 25, 38, 1200]);
});

test('a waiting directory counts as much as its siblings have', () => {
  // Of 10 directories with 2 files each, 6 are left: 18 tasks, at 3 tasks in 25 ms.
  expect(forecasts(new Forecast(10), times(4, [25, 2, 0, 0])).at(-1)).toBe(75);
});

test('tasks wait at every level', () => {
  // One operand with 1000 files, of which 4 are done: 996 more files, and as yet 5 tasks for the other operand.
  const batches = [
    [50, 1000, 0],
    [25, 0],
    [25, 0],
    [25, 0],
  ];
  expect(forecasts(new Forecast(2), batches).at(-1)).toBe(Math.round((1001 * 25) / 1.8));
});

test('one slow batch does not count', () => {
  const batches = [
    [1, 0],
    [1, 0],
    [1, 0],
    [97, 0],
  ];
  expect(forecasts(new Forecast(1003), batches).at(-1)).toBe(500);
});

test('a clock that steps back foresees no work', () => {
  expect(forecasts(new Forecast(100), [...times(4, [10, 0]), [-90, 0]]).at(-1)).toBe(0);
});

test('a job that expects to be long is not taken to be cold', () => {
  const forecast = new Forecast(100, 30);
  expect(forecast.workMs(0)).toBe(30);
  expect(forecasts(forecast, times(4, [25, 0]))).toEqual([30, 30, 38, 2400]);
});

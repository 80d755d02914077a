import { expect, test } from 'vitest';
import { Forecast } from '../src/pool/forecast.ts';

/**
 * Feeds batches to a `Forecast` and returns its result after each. A batch is its duration in milliseconds, followed by
 * how many new tasks each task returned: `[6, 2, 0]` took 6 ms for two tasks, the first of which returned 2 more.
 */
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
  // After the third batch, 97 tasks of 20 ms remain. That is 1940 ms, which is halved to allow for V8's warm-up.
  expect(forecasts(new Forecast(100), times(3, [20, 0]))).toEqual([10, 20, 970]);
});

test('a waiting directory is assumed to be as large as its finished siblings', () => {
  // Of 20 directories with 2 files each, 17 remain. That is 51 tasks of 2 ms, halved to allow for V8's warm-up.
  expect(forecasts(new Forecast(20), times(3, [6, 2, 0, 0])).at(-1)).toBe(51);
});

test('waiting tasks are counted at every depth', () => {
  // There are two operands. The first has 1000 files, of which 3 are done, so 997 remain. It has taken 4 tasks so far,
  // so the second is assumed to need 4. That makes 1001 tasks of 20 ms, halved to allow for V8's warm-up.
  expect(forecasts(new Forecast(2), [[40, 1000, 0], ...times(2, [20, 0])]).at(-1)).toBe((1001 * 20) / 2);
});

test('one slow batch does not raise the forecast', () => {
  expect(forecasts(new Forecast(1002), [...times(2, [1, 0]), [98, 0]]).at(-1)).toBe(500);
});

test('the correction for V8 warm-up shrinks over time', () => {
  expect(forecasts(new Forecast(103), [[200, 0], ...times(2, [100, 0])]).at(-1)).toBe((100 * 100) / 1.25);
});

test('the forecast is 0 if the clock goes backwards', () => {
  expect(forecasts(new Forecast(100), [...times(3, [10, 0]), [-90, 0]]).at(-1)).toBe(0);
});

test('a job with a large expectedMs gets no correction for V8 warm-up', () => {
  const forecast = new Forecast(100, 30);
  expect(forecast.workMs(0)).toBe(30);
  expect(forecasts(forecast, times(3, [20, 0]))).toEqual([30, 30, 1940]);
});

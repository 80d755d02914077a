import { expect, onTestFinished, test, vi } from 'vitest';
import { Forecast } from '../src/pool/forecast.ts';

/** Returns the function that lets time pass, and then calls a new forecast's method on a stack of tasks. */
function forecasting(method) {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const [forecast, start] = [new Forecast(), Date.now()];
  return (ms, stack) => {
    vi.advanceTimersByTime(ms);
    return forecast[method](stack.split(' '), Date.now() - start);
  };
}

test('a forecast goes by the branches that are untouched, at twice the speed so far', () => {
  const after = forecasting('remainingMs');
  expect(after(0, 'e d c b a')).toBe(0);
  // Too soon to tell.
  expect(after(10, 'e d c b a3 a2')).toBe(0);
  expect(after(30, 'e d c b a3')).toBe(80);
  expect(after(20, 'e d c4 c3 c2')).toBe(20);
  expect(after(20, 'e3 e2 e1')).toBe(0);
  // The last branch is then taken for the whole.
  expect(after(0, 'e3 e2 e1')).toBe(0);
  expect(after(50, 'e3 e2 e1b')).toBe(50);
});

test('the work done counts half once the end is near', () => {
  const after = forecasting('workMs');
  // Without an estimate, the end is not known to be near.
  expect(after(40, 'e d c b a')).toBe(40);
  expect(after(100, 'e d c b a2')).toBe(200);
  expect(after(100, 'e d c b2')).toBe(240);
  expect(after(100, 'e d2')).toBe(170);
  expect(after(500, 'e d3')).toBe(420);
});

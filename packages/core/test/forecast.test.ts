import { expect, test, vi } from 'vitest';
import { Forecast } from '../src/pool/forecast.ts';

test('a forecast goes by the branches that are untouched, at twice the speed so far', ({ onTestFinished }) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const forecast = new Forecast();
  const after = (ms, stack) => {
    vi.advanceTimersByTime(ms);
    return forecast.remainingMs(stack.split(' '));
  };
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

import { expect, test } from 'vitest';
import { Clock } from '../../src/host/clock.ts';

function stepsDue(clock, nowMs) {
  let steps = 0;
  while (clock.take(nowMs)) steps++;
  return steps;
}

test.each([30, 60, 144])('a second is 60 steps at %s looks a second', (rate) => {
  const clock = new Clock();
  clock.restart(0);
  let steps = 0;
  for (let look = 1; look <= rate; look++) steps += stepsDue(clock, (1000 * look) / rate + 0.01);
  expect(steps).toBe(60);
});

test('a minute away, as in a hidden tab, is not caught up', () => {
  const clock = new Clock();
  clock.restart(0);
  expect(stepsDue(clock, 60_000)).toBeLessThanOrEqual(16);
});

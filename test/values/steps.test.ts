import { expect, test, vi } from 'vitest';
import { atOnce, inTurns, mapSteps } from '../../src/values/steps';

test('a long calculation gives the event loop turns, and the same result', async () => {
  let clock = 0;
  const now = vi.spyOn(performance, 'now').mockImplementation(() => clock);
  const seen = [];
  const steps = () =>
    mapSteps([1, 2, 3, 4], (item) => {
      clock += 6;
      if (item === 1) setImmediate(() => seen.push('turn'));
      seen.push(item);
      return 2 * item;
    });
  const result = await inTurns(steps());
  now.mockRestore();
  expect(seen).toEqual([1, 2, 'turn', 3, 4]);
  expect([result, atOnce(steps())]).toEqual([[2, 4, 6, 8], result]);
});

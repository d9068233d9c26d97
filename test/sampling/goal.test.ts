import { expect, test } from 'vitest';
import { BIN_COUNT, CHUNK_SAMPLES, recordLayout } from '../../src/engine/bins';
import { setUp } from '../../src/runs/setup';
import { labelOf } from '../../src/runs/tally';
import { plannedGoal } from '../../src/sampling/goal';
import { largestError } from '../../src/sampling/prospects';
import { atOnce } from '../../src/values/steps';
import { waitText } from '../../src/values/time';

test('the time left counts only the partitions that are behind', () => {
  const { data, active } = setUp({ alpha: [0.25], seed: 1 });
  // G₃₁ has had a hundredth of a second and carries all the error. The others have had 10 s each.
  for (const tally of active) {
    const isBehind = labelOf(tally) === '31';
    tally.held = [{ seed: 1, stream: 0, chunks: BIN_COUNT }];
    tally.cpuSeconds = isBehind ? 0.01 : 10;
    for (let bin = 0; bin < BIN_COUNT; bin++) {
      const noise = (-1) ** bin * (isBehind ? 1e-2 : 1e-9);
      tally.bins[bin * recordLayout(tally.problem).length] = CHUNK_SAMPLES * noise;
    }
  }
  const goal = plannedGoal(data, active, { next() {} }, atOnce(largestError(data)) / 10);
  atOnce(goal.next());
  expect(goal.cpuSecondsLeft()).toBeCloseTo(0.99, 2);
});

test.each([
  [90, 'about 90 s'],
  [1e17, 'over a year'],
])('a wait of %d s is %s', (seconds, text) => expect(waitText(seconds)).toBe(text));

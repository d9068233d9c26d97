import { expect, test } from 'vitest';
import { BIN_COUNT, CHUNK_SAMPLES, recordLayout } from '../../src/engine/bins';
import { CLUSTER_EXPANSION } from '../../src/methods/cluster/method';
import { largestError } from '../../src/paths/prospects';
import { setUp } from '../../src/paths/setup';
import { labelOf } from '../../src/paths/tally';
import { PathWork } from '../../src/paths/work';
import { Clock } from '../../src/sampling/clock';
import { ErrorGoal } from '../../src/sampling/goal';
import { atOnce } from '../../src/values/steps';
import { waitText } from '../../src/values/time';

test('the time left counts only the partitions that are behind', () => {
  const { data, active } = setUp(CLUSTER_EXPANSION, { alpha: [0.25], seed: 1 });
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
  const work = new PathWork(
    { data, active, focus: data.settings },
    undefined,
    { threads: 1 },
    new Clock(0, Infinity),
  );
  const goal = new ErrorGoal(work, atOnce(largestError(data)) / 10);
  atOnce(goal.aim());
  expect(goal.cpuSecondsLeft()).toBeCloseTo(0.99, 2);
});

test.each([
  [90, 'about 90 s'],
  [1e17, 'over a year'],
])('a wait of %d s is %s', (seconds, text) => expect(waitText(seconds)).toBe(text));

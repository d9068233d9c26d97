import { expect, test } from 'vitest';
import { bench } from '../../src/index';
import { COMMAND, node } from '../embedding/support';
import { NATIVE_TARGETS } from '../engine/support';

test('every target is listed, and agrees with the TypeScript engine', async () => {
  const { targets, warnings } = await bench({ time: 0.5 });
  expect(targets.map(({ target }) => target)).toEqual([...NATIVE_TARGETS, 'scalar']);
  expect(warnings).toEqual([]);
  const baseline = targets.at(-1);
  for (const { deviation, agrees, cost, ratio } of targets.slice(0, -1)) {
    // Float32 and float64 do differ, but only by rounding: about 10⁻⁶ error bars.
    expect(deviation).toBeGreaterThan(0);
    expect(deviation).toBeLessThan(3e-4);
    expect(agrees).toBe(true);
    expect(baseline.cost / cost).toBeCloseTo(ratio, 6);
  }
});

test('without a binary the command times TypeScript alone, and says why', () => {
  const { status, stdout, stderr } = node([COMMAND, 'bench', '--time=0.2', '--format=csv'], {
    ANYON_VIRIAL_PREBUILD: __dirname,
  });
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^engine,target,samplesPerSecond,cost,ratio,agrees\nts,scalar,.*,1,yes\n$/,
  );
  expect(stderr).toContain('the native engine did not load');
});

// The rules that turn measurements into energies, on made-up measurements.
import { expect, test } from 'vitest';
import { filledLevels } from '../../../src/engine/trial/state';
import {
  groundStateEnergy,
  rankingOf,
  standingOf,
} from '../../../src/methods/trial/search/standing';

const PHYSICS = { particles: 12, alpha: 0.5, coulomb: 0, flavours: 1 };

const measured = (score, { bound = score, error = 0.001, gap = 0.05, samples = 1e5 } = {}) => ({
  samples,
  score: { value: score, error },
  bound: { value: bound, error },
  gap: { value: gap, error: gap / 10 },
});
const candidateOf = (levels, ...measurements) => ({
  family: filledLevels([levels]),
  level: measurements.length,
  failures: 0,
  measurements,
});
const energyOf = (...candidates) => groundStateEnergy(PHYSICS, rankingOf(candidates));

test('the printed bound has no say in which state is best', () => {
  const byScore = candidateOf([9, 3], measured(35.5, { bound: 35.7 }));
  const byBound = candidateOf([8, 4], measured(35.6, { bound: 35.4 }));
  expect(rankingOf([byBound, byScore])[0]).toMatchObject({ bound: { value: 35.7 } });
});

test('early steps count only if they were as good as the later ones', () => {
  const steps = [measured(36), measured(35.5, { bound: 35.502 }), measured(35.5)];
  const { bound } = standingOf(candidateOf([9, 3], ...steps));
  expect(bound.value).toBeCloseTo(35.501, 9);
  expect(bound.error).toBeCloseTo(0.001 / Math.SQRT2, 9);
});

test('a lucky first step does not shut out the later ones', () => {
  const lucky = measured(35.4, { error: 0.02, samples: 5e3 });
  const { bound } = standingOf(candidateOf([9, 3], lucky, measured(35.5), measured(35.5)));
  expect(bound.value).toBeCloseTo(35.5, 2);
});

test('the estimate lies 2D below the bound, with the error 2D', () => {
  const { value, error } = energyOf(candidateOf([9, 3], measured(35.55)));
  expect(value).toBeCloseTo(35.45, 2);
  expect(error).toBeCloseTo(0.1, 2);
});

test('a rival whose level may be lower widens it, but one that is merely poor does not', () => {
  const leader = candidateOf([9, 3], measured(35.55, { gap: 0.01 }));
  const { value, error } = energyOf(leader, candidateOf([8, 4], measured(35.6, { gap: 0.1 })));
  expect(value - error).toBeCloseTo(35.398, 3);
  expect(energyOf(leader, candidateOf([8, 4], measured(40, { gap: 9 })))).toEqual(energyOf(leader));
});

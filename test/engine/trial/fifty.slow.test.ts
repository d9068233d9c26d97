import { test } from 'vitest';
import { condensates, determinants, expectAgreement, sampleOf, walkOf } from './support';

test.each([
  ['a determinant', determinants([[32, 18]], 0.5, { coulomb: 20 })],
  ['a condensate', condensates([50], 0.2, { degree: 5, totalDegree: 100 })],
])('every CPU target agrees with TypeScript on fifty anyons in %s', async (_, state) => {
  const sample = sampleOf(state);
  await expectAgreement(sample.job, walkOf(sample, { task: 'inspect' }), 1e-8);
});

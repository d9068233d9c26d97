// Checks the binary that loads, where the test runner cannot go: under qemu or a sanitizer.
//
//   laws.mjs write FILE             samples on the TypeScript engine
//   laws.mjs check FILE [TARGET]    samples on the native one, which must choose TARGET
//
// The engines follow the same paths, so they must agree far inside the error bar.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { ground, levels, run, trap } from 'anyon-virial';

const [action, file, expectedTarget] = process.argv.slice(2);
const CASES = [
  { partition: '11' },
  { partition: '21' },
  { partition: '4' },
  { partition: '211', placement: 'box' },
  { partition: '1111' },
  { partition: '1a1b', charges: '1,-3', masses: '1,10' },
  { partition: '2a2b1c', charges: '1,-2,1', masses: '3,1,2' },
].flatMap((fields) => ['smooth', 'count'].map((estimator) => ({ ...fields, estimator })));
CASES.push({ partition: '211', model: 'fibonacci' });

const engine = action === 'write' ? 'ts' : 'native';
const results = [];
for (const fields of CASES) {
  const options = { alpha: [0.125, 0.4], samples: 2 ** 15, seed: 1, threads: 3, engine };
  results.push(await run({ ...fields, ...options }));
}
for (const estimator of ['smooth', 'count']) {
  const options = {
    particles: 4,
    temperature: 1.5,
    alpha: [0.125, 0.4],
    profiles: true,
    estimator,
  };
  results.push(await trap({ ...options, samples: 2 ** 12, seed: 1, threads: 3, engine }));
}
const braided = {
  model: 'ising',
  particles: 3,
  alpha: [0.125, 0.4],
  samples: 2 ** 12,
  seed: 1,
  engine,
};
results.push(await trap({ ...braided, temperature: 1.5 }));
const grounds = (await levels({ ...braided, alpha: 0, samples: 2 ** 13 })).groundState;
for (const estimator of ['smooth', 'count']) {
  const options = { particles: 3, alpha: 0.75, estimator, samples: 2 ** 14, seed: 1, threads: 3 };
  grounds.push(...(await levels({ ...options, engine })).groundState);
}

if (action === 'write') {
  writeFileSync(file, JSON.stringify([results, grounds]));
} else {
  const [references, referenceGrounds] = JSON.parse(readFileSync(file, 'utf8'));
  // The fit finds each end to 2 % of the width.
  referenceGrounds.forEach(({ lower, upper }, k) => {
    const miss = Math.abs(grounds[k].lower - lower) + Math.abs(grounds[k].upper - upper);
    assert(upper - lower < 0.5 && miss < 0.1 * (upper - lower), `a ground state is off by ${miss}`);
  });
  let [fromLaw, fromReference] = [0, 0];
  CASES.forEach(({ partition }, index) => {
    const { value, error, exact } = results[index].G[partition];
    const reference = references[index].G[partition];
    value.forEach((sampled, k) => {
      assert(error[k] > 0 && error[k] < 0.02, `the error of ${partition} is ${error[k]}`);
      if (exact) fromLaw = Math.max(fromLaw, Math.abs(sampled - exact[k]) / error[k]);
      // The error of two particles is little more than their rounding.
      const scale = Math.max(error[k], 1e-6);
      fromReference = Math.max(fromReference, Math.abs(sampled - reference.value[k]) / scale);
    });
  });
  results.slice(CASES.length).forEach(({ energy: { value, error } }, index) => {
    const [reference] = references[CASES.length + index].energy.value;
    for (const k of [0, 1]) {
      fromReference = Math.max(fromReference, Math.abs(value[0][k] - reference[k]) / error[0][k]);
    }
  });
  // An optimisation parts the engines' paths, so this is compared with a diagonalised level.
  const { states } = await ground({ particles: 3, alpha: 0.75, samples: 2e4, seed: 1, engine });
  const { value, error } = states[0].upper;
  assert(error < 0.005 && Math.abs(value - 5.0795) < 0.002 + 4 * error, `the bound is ${value}`);
  const { target } = results[0];
  console.log(
    `${target}: at most ${fromLaw.toFixed(2)} σ from the exact laws, ${fromReference.toFixed(4)} σ from TypeScript`,
  );
  assert(fromLaw > 0 && fromLaw < 4 && fromReference < 0.05);
  if (expectedTarget) assert.equal(target, expectedTarget);
}

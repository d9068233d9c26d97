import { expect, test } from 'vitest';
import { pairCount, pairIndex, particleCount } from '../../src/combinatorics/partitions';
import { observablesOf } from '../../src/combinatorics/terms';
import { compileAlgebra } from '../../src/engine/algebra';
import { Cycles } from '../../src/engine/ts/cycles';
import { registerCount, runProgram } from '../../src/engine/ts/program';

const times = (a, b) => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
const plus = (a, b) => [a[0] + b[0], a[1] + b[1]];
const arbitrary = (n) => [Math.sin(n * n + 1), Math.cos(3 * n * n + 2)];

function outputsOf(program, inputs) {
  const registers = new Float64Array(2 * registerCount(program));
  registers.set(inputs.flat());
  runProgram(program, registers);
  return Array.from(program.outputs, (r) => [registers[2 * r], registers[2 * r + 1]]);
}

/** What a particle adds with two of its pairs, in one slice. Odd under reversing either. */
const added = (one, other, slice) => arbitrary(100 * slice + 31 * one + other);

/** Straight from the definition: each term's pairs in the product, and in S. */
function byDefinition(particles, terms, insertions) {
  const index = (a, b) => pairIndex(Math.min(a, b), Math.max(a, b));
  let total = [0, 0];
  for (const [mask, coefficient] of terms) {
    let value = [coefficient, 0];
    for (let pair = 0; pair < pairCount(particles); pair++)
      if ((mask >> pair) & 1) value = times(value, arbitrary(pair));
    for (let slice = 0; slice < insertions; slice++) {
      let S = [0, 0];
      for (let i = 0; i < particles; i++)
        for (let k = 0; k < particles; k++)
          for (let j = 0; j < k; j++) {
            if (j === i || k === i || !((mask >> index(i, j)) & (mask >> index(i, k)) & 1))
              continue;
            const sign = Math.sign(i - j) * Math.sign(i - k);
            S = plus(S, times([sign, 0], added(index(i, j), index(i, k), slice)));
          }
      value = times(value, S);
    }
    total = plus(total, value);
  }
  return total;
}

test.each([
  ['11', 'connected'],
  ['4', 'connected'],
  ['211', 'connected'],
  ['332', 'connected'],
  ['32111', 'connected'],
  ['11111111', 'connected'],
  ['11', 'line'],
  ['32', 'line'],
  ['3111', 'diagrams'],
  ['11111', 'diagrams'],
])('the programs of %s, %s give each term of the series', async (label, integrand) => {
  const partition = [...label].map(Number);
  const observables = observablesOf(partition, integrand);
  const masses = new Float64Array(particleCount(partition)).fill(1);
  const { triples, tripleWeights, slotEnds, ...programs } = await compileAlgebra(
    partition,
    integrand,
    masses,
  );
  const cycles = new Cycles({ cycles: partition, masses, pairCouplings: new Uint32Array(28) });
  const factors = Array.from({ length: cycles.links + 1 }, () => [1, 0]);
  cycles.bundleOf.forEach((link, pair) => (factors[link] = times(factors[link], arbitrary(pair))));
  const slotsIn = (slice) =>
    Array.from(slotEnds, (end, slot) => {
      let sum = [0, 0];
      for (let t = slotEnds[slot - 1] ?? 0; t < end; t++)
        sum = plus(
          sum,
          times([tripleWeights[t], 0], added(triples[2 * t], triples[2 * t + 1], slice)),
        );
      return sum;
    });
  const [first, second] = [0, 1].map((slice) => outputsOf(programs.rates, slotsIn(slice)));
  [
    outputsOf(programs.noInsertion, factors),
    outputsOf(programs.oneInsertion, [...factors, ...slotsIn(0)]),
    outputsOf(programs.moreInsertions, [...factors, ...first.map((S, c) => times(S, second[c]))]),
  ].forEach((values, insertions) => {
    expect(values).toHaveLength(observables.length);
    values.forEach((value, o) => {
      const expected = byDefinition(particleCount(partition), observables[o].terms, insertions);
      for (const part of [0, 1]) expect(value[part]).toBeCloseTo(expected[part], 9);
    });
  });
});

test('a connected part of 10⁻³⁰ keeps its digits', async () => {
  const { noInsertion } = await compileAlgebra(
    [1, 1, 1, 1, 1, 1, 1, 1],
    'connected',
    Array(8).fill(1),
  );
  // Only the chain of neighbours is linked.
  const factors = Array.from({ length: 29 }, () => [1, 0]);
  for (let cycle = 1; cycle < 8; cycle++) factors[pairIndex(cycle - 1, cycle)] = [1 - 5e-5, 0];
  expect(outputsOf(noInsertion, factors)[0][0] / (-5e-5) ** 7).toBeCloseTo(1, 9);
});

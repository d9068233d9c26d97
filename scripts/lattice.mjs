// Prints the components of src/engine/generator.ts. It takes a few minutes.
//
// They are chosen one by one. Each is the candidate with the least mean square error for periodic
// functions whose Fourier coefficients fall as 1/h, summed over the lattice's sizes 2^m.
import { createHash } from 'node:crypto';

const COMPONENTS = 151;
const CANDIDATES = 1000;
/** The power of the first harmonic in one dimension, over that of the mean. */
const HARMONIC = 0.5;
const LEAST_LEVEL = 4;

/** Only the first terms of few particles get many points. @param {number} dimension */
const topLevel = (dimension) => (dimension < 14 ? 23 : dimension < 30 ? 19 : 14);

/** @param {number} index @param {number} component */
function kernel(index, component) {
  const x = (Math.imul(fractions[index], component) >>> 0) / 2 ** 32;
  return 1 + 2 * Math.PI ** 2 * HARMONIC * (x * x - x + 1 / 6);
}

const fractions = new Int32Array(2 ** topLevel(0));
for (let i = 1; i < fractions.length; i++) fractions[i] = (fractions[i >> 1] >>> 1) | (i << 31);
const products = new Float64Array(fractions.length).fill(1);

/** @param {number} component @param {number} top */
function errorsByLevel(component, top) {
  const errors = [];
  for (let level = LEAST_LEVEL, index = 0, sum = 0; level <= top; level++) {
    for (; index < 1 << level; index++) sum += products[index] * kernel(index, component) - 1;
    errors.push(sum);
  }
  return errors;
}

/** @param {number} dimension */
function bestComponent(dimension) {
  const candidates = Array.from({ length: CANDIDATES }, (_, k) => {
    return (createHash('sha256').update(`${dimension} ${k}`).digest().readInt32LE() | 1) >>> 0;
  });
  const errors = candidates.map((candidate) => errorsByLevel(candidate, topLevel(dimension)));
  const least = errors[0].map((_, level) => Math.min(...errors.map((row) => row[level])));
  const scores = errors.map((row) => row.reduce((sum, error, i) => sum + error / least[i], 0));
  return candidates[scores.indexOf(Math.min(...scores))];
}

const components = [];
for (let dimension = 0; dimension < COMPONENTS; dimension++) {
  const component = dimension === 0 ? 1 : bestComponent(dimension);
  for (let i = 0; i < 1 << topLevel(dimension); i++) products[i] *= kernel(i, component);
  components.push(component);
}
console.log(JSON.stringify(components));

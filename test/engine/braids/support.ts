import { braidingOf } from '../../../src/engine/braids/braiding';
import { Traces } from '../../../src/engine/ts/braids/traces';
import { modelOf } from '../../../src/theory/models';

export const MODELS = ['ising', 'fibonacci', 'su2:1', 'su2:4', 'su2:1000'];

/** The traces of letters that name their strands, with all the strands or with some. */
export function tracesOf(name, count, letters, kept = (1 << count) - 1) {
  const traces = new Traces(braidingOf(modelOf(name), count, 0));
  traces.take(letters, kept);
  return { weighted: [traces.re, traces.im], bySpin: [...traces.bySpin], Q: traces.halfTurns };
}

/** From [place, power] for each letter. */
export function lettersOf(count, word) {
  const order = Array.from({ length: count }, (_, particle) => 1 << particle);
  return word.map(([place, power]) => {
    const [left, right] = order.slice(place);
    if (power % 2 !== 0) order.splice(place, 2, right, left);
    return { strands: left | right, left: order.slice(0, place).reduce((a, b) => a | b, 0), power };
  });
}

export function distance(a, b) {
  return Math.hypot(...a.map((entry, i) => entry - b[i]));
}

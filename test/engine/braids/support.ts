import { braidingOf } from '../../../src/engine/braids/braiding';
import { Traces } from '../../../src/engine/ts/braids/traces';
import { Transfer } from '../../../src/engine/ts/braids/transfer';
import { modelOf } from '../../../src/theory/models';

export const MODELS = ['ising', 'fibonacci', 'su2:1', 'su2:4', 'su2:1000'];

/** The plain traces by total spin, as [real, imaginary], from the fillings of each quarter. */
export function meanTracesOf(name, count, quarters, alpha = 0) {
  const transfer = new Transfer({
    ...braidingOf(modelOf(name), count, 0),
    masses: new Float64Array(count),
    alphas: [alpha],
    sides: 4,
    fillings: quarters[0].length,
  });
  transfer.start();
  for (const fillings of quarters) {
    for (const letters of fillings) transfer.addFilling(letters);
    transfer.endQuarter();
  }
  const [real, imaginary] = transfer.tracesTimes(1);
  return [0, 2, 4, 6].flatMap((entry) => [real[entry], imaginary[entry]]);
}

/** The traces of letters that name their strands. The weighted one may keep only some strands. */
export function tracesOf(name, count, letters, kept = (1 << count) - 1) {
  const traces = new Traces(braidingOf(modelOf(name), count, 0));
  traces.take(letters, kept);
  const bySpin = meanTracesOf(name, count, [[letters]]);
  return { weighted: [traces.re, traces.im], bySpin, Q: traces.halfTurns };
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

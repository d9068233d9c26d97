// What each task of a walk records. ../../trial/walk.ts describes the records.
import { sumOf } from '../../../values/list';
import type { TrialJob } from '../../trial/job';
import { GAP_LAGS, MOVES_PER_SAMPLE, type Walk } from '../../trial/walk';
import { Langevin } from './langevin';
import { parameterSlopes, type Complex } from './tape';

export interface WalkerResult {
  positions: number[];
  accepted: number[];
  records: number[];
  slopes: number[];
}

function deviationOf(walker: Langevin, walk: Walk): Complex {
  const { re, im } = walker.evaluation().localEnergy();
  return { re: re - walk.referenceEnergy, im };
}

function clipped({ re, im }: Complex, { clipDistance }: Walk): Complex {
  const distance = Math.hypot(re, im);
  const shrinking = distance > clipDistance ? clipDistance / distance : 1;
  return { re: shrinking * re, im: shrinking * im };
}

function inspect(walker: Langevin, walk: Walk): { records: number[]; slopes: number[] } {
  const { re, im } = deviationOf(walker, walk);
  const { logPsi, gradient } = walker.evaluation();
  const records = [re, im, logPsi.re];
  if (walk.task === 'inspect') records.push(...gradient.flatMap((slope) => [slope.re, slope.im]));

  const energy = clipped({ re, im }, walk);
  const slopes = parameterSlopes();
  const realRow = [...slopes.map((slope) => slope.re), energy.re, 1, 0];
  const imaginaryRow = [...slopes.map((slope) => slope.im), energy.im, 0, 1];
  return { records, slopes: [...realRow, ...imaginaryRow] };
}

function sumEnergies(walker: Langevin, walk: Walk): number[] {
  let [weights, deviations, squares] = [0, 0, 0];
  for (let sample = 0; sample < walk.samples; sample++) {
    for (let k = 0; k < MOVES_PER_SAMPLE; k++) walker.move();
    const { re, im } = deviationOf(walker, walk);
    const weight = 1 / walker.here.guide;
    weights += weight;
    deviations += weight * re;
    squares += weight * (re ** 2 + im ** 2);
  }
  return [weights, deviations, squares];
}

function sumCorrelations(walker: Langevin, walk: Walk): number[] {
  let deviation = clipped(deviationOf(walker, walk), walk);
  const latestFirst: Complex[] = [];
  let sum = 0;
  for (let time = 0; time < GAP_LAGS + walk.samples; time++) {
    if (walker.move()) deviation = clipped(deviationOf(walker, walk), walk);
    if (time >= GAP_LAGS) {
      const products = latestFirst.map(({ re, im }) => deviation.re * re + deviation.im * im);
      sum += sumOf(products) + products[0] / 2;
      latestFirst.pop();
    }
    latestFirst.unshift(deviation);
  }
  return [sum, 0, 0];
}

function doTask(walker: Langevin, walk: Walk): { records: number[]; slopes: number[] } {
  if (walk.task === 'move') return { records: [0, 0, 0], slopes: [] };
  if (walk.task === 'energy') return { records: sumEnergies(walker, walk), slopes: [] };
  if (walk.task === 'gap') return { records: sumCorrelations(walker, walk), slopes: [] };
  return inspect(walker, walk);
}

export function walkOne(job: TrialJob, walk: Walk, index: number): WalkerResult {
  const length = 2 * sumOf(job.populations);
  const start = walk.positions.slice(index * length, (index + 1) * length);
  const walker = new Langevin(job, walk, index, start);
  for (let k = 0; k < walk.moves; k++) walker.move();
  const { records, slopes } = doTask(walker, walk);
  return {
    positions: [...walker.here.positions],
    accepted: [walker.acceptedMoves],
    records,
    slopes,
  };
}

export function sumMoments(slopes: Float64Array, columns: number): Float64Array {
  const moments = new Float64Array((columns * (columns + 1)) / 2);
  for (let row = 0; row < slopes.length; row += columns) {
    for (let k = 0, place = 0; k < columns; k++) {
      for (let l = 0; l <= k; l++) moments[place++] += slopes[row + k] * slopes[row + l];
    }
  }
  return moments;
}

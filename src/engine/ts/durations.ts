// Draws the durations of n + 1 slices.
import type { SeriesJob } from '../job';
import { tent } from './lattice';
import type { SampleRandom } from './random';

/** Each time has `stride` words: its duration, and then a radius and an angle in turn. Angles are periodic already. */
export function foldWords(insertions: number, stride: number, words: Int32Array): void {
  for (let first = 0; first <= insertions * stride; first += stride) {
    if (first > 0) words[first] = tent(words[first]);
    for (let radius = first + 1; radius < first + stride; radius += 2) {
      words[radius] = tent(words[radius]);
    }
  }
}

/**
 * Before they are normalised the last slice lasts 1 and the others u^power. Returns the weight
 * (n + 1) τ_last^(n+1) Π power u^(power − 1), whose mean is the simplex's volume 1/n!.
 */
export function drawDurations(
  job: SeriesJob,
  random: SampleRandom,
  insertions: number,
  stride: number,
  words: Int32Array,
  durations: Float64Array,
): number {
  const power = job.terms[insertions].durationPower;
  let weight = insertions + 1;
  let total = 1;
  durations[insertions] = 1;
  for (let s = 0; s < insertions; s++) {
    const uniform = random.uniform(words[(s + 1) * stride]);
    const duration = Math.exp(power * Math.log(uniform));
    weight *= (power * duration) / uniform;
    durations[s] = Math.max(duration, job.leastDuration);
    total += durations[s];
  }
  for (let s = 0; s <= insertions; s++) {
    durations[s] /= total;
    weight /= total;
  }
  return weight;
}

// The table against the pair law's integral over s, which the table's builder does not use.
import { prepareJob } from '../dist/engine/job';
import type { TableGrid } from '../dist/engine/table';
import { Chords } from '../dist/engine/ts/chord';
import { TableReader } from '../dist/engine/ts/table';
import { tuningFor } from '../dist/engine/tuning';
import { problemOf } from './sampling';

/** E e^(−2πiαn) − 1, by the trapezoid rule in ln s. */
function integral(alpha: number, z: number, phi: number): [number, number] {
  const step = 0.05;
  const [cos, sin] = [Math.cos(phi), Math.sin(phi)];
  let real = 0;
  let imaginary = 0;
  for (let s = 1e-14; z * Math.cosh(s) < 100; s *= Math.exp(step)) {
    const q = Math.exp(-s);
    const size = (s * Math.exp(-z * (Math.cosh(s) + cos))) / ((1 + q * cos) ** 2 + (q * sin) ** 2);
    const [first, second] = [q ** alpha, q ** (1 - alpha)];
    real += size * (first * (1 + q * cos) + second * (cos + q));
    imaginary -= size * sin * (first * q + second);
  }
  const scale = (-step * Math.sin(Math.PI * alpha)) / Math.PI;
  const [turnCos, turnSin] = [Math.cos(alpha * phi), Math.sin(alpha * phi)];
  return [
    scale * (real * turnCos - imaginary * turnSin),
    scale * (real * turnSin + imaginary * turnCos),
  ];
}

/** The rms and the largest error at points spread evenly over ln z from 10⁻⁴ to 8 and over φ. */
export async function tableErrors(
  grid: Partial<TableGrid>,
  points: number,
): Promise<{ rms: number; largest: number }> {
  const alphas = [0.01, 0.25, 0.5];
  const problem = problemOf([1, 1], { alphas });
  const reader = new TableReader(await prepareJob(problem, { ...tuningFor(problem), ...grid }));
  const chords = new Chords(2);
  const read = new Float64Array(2 * alphas.length);
  const errors: number[] = [];
  for (let i = 0; i < points; i++) {
    const z = 1e-4 * 8e4 ** ((i + 0.5) / points);
    const phi = Math.PI * ((0.5 + i * Math.SQRT2) % 1);
    [chords.z[0], chords.dot[0], chords.cross[0]] = [z, z * Math.cos(phi), z * Math.sin(phi)];
    reader.lookUp(chords, 0, read, 0);
    alphas.forEach((alpha, k) => {
      const [real, imaginary] = integral(alpha, z, phi);
      errors.push(Math.hypot(read[2 * k] - real, read[2 * k + 1] - imaginary));
    });
  }
  return { rms: Math.hypot(...errors) / Math.sqrt(errors.length), largest: Math.max(...errors) };
}

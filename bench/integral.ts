// The table against the pair law itself, away from the nodes of its fit.
import { prepareJob, type SmoothJob } from '../dist/engine/job';
import { pairLaw } from '../dist/engine/pair-law';
import { GROUP_ALPHAS, type TableGrid } from '../dist/engine/table';
import { Chords } from '../dist/engine/ts/chord';
import { Masses } from '../dist/engine/ts/masses';
import { TablePlace, TableReader } from '../dist/engine/ts/table';
import { tuningFor } from '../dist/engine/tuning';
import { problemOf } from './sampling';

export interface Errors {
  rms: number;
  largest: number;
}

/** Of K and of (u, v), at points spread evenly over ln z from 10⁻⁴ to 8 and over φ. */
export async function tableErrors(
  grid: Partial<TableGrid>,
  points: number,
): Promise<{ K: Errors; uv: Errors }> {
  const alphas = [1 / 256, 0.25, 0.5];
  const problem = problemOf([1, 1], { alphas });
  const job = (await prepareJob(problem, { ...tuningFor(problem), ...grid })) as SmoothJob;
  const [reader, chords, place] = [
    new TableReader(job),
    new Chords(new Masses(job.masses)),
    new TablePlace(),
  ];
  const [K, uv]: number[][] = [[], []];
  for (let i = 0; i < points; i++) {
    const z = 1e-4 * 8e4 ** ((i + 0.5) / points);
    const phi = Math.PI * ((0.5 + i * Math.SQRT2) % 1);
    [chords.z[0], chords.dot[0], chords.cross[0]] = [z, z * Math.cos(phi), z * Math.sin(phi)];
    reader.locate(chords, 0, place);
    const lawAt = pairLaw([z], [phi]);
    alphas.forEach((alpha, k) => {
      const { mean, bessel } = lawAt(alpha);
      const distance = (read: (lane: number) => number, exact: Float64Array): number =>
        Math.exp(-chords.clearance(0)) *
        Math.hypot(read(k) - exact[0], read(k + GROUP_ALPHAS) - exact[1]);
      K.push(distance((lane) => reader.readCell(job.tables[0], place, lane), mean[0]));
      uv.push(distance((lane) => reader.readColumn(job.tables[0], place, lane), bessel));
    });
  }
  const summary = (errors: number[]): Errors => ({
    rms: Math.hypot(...errors) / Math.sqrt(errors.length),
    largest: Math.max(...errors),
  });
  return { K: summary(K), uv: summary(uv) };
}

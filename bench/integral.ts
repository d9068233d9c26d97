// The table against the pair law itself, away from the nodes of its fit.
import { prepareJob, type SmoothJob } from '../dist/engine/job';
import { pairLaw } from '../dist/engine/pair-law';
import type { TableGrid } from '../dist/engine/table';
import { Chords } from '../dist/engine/ts/chord';
import { Masses } from '../dist/engine/ts/masses';
import { TablePlace, TableReader } from '../dist/engine/ts/table';
import { tuningFor } from '../dist/engine/tuning';
import { problemOf } from './sampling';

export interface Errors {
  rms: number;
  largest: number;
}

/** The errors of K and of (u, v), at points spread evenly over ln z from 10⁻⁴ to 8 and over φ. */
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
      const [table, lane] = [job.tables[0], reader.laneOf(k)];
      const lanes = [lane, lane + job.groupAlphas];
      const [re, im] = lanes.map((own) => reader.readCell(table, place, own));
      const [u, ratio] = lanes.map((own) => reader.readColumn(table, place, own));
      const decay = Math.exp(-chords.clearance(0));
      K.push(decay * Math.hypot(re - mean[0][0], im - mean[0][1]));
      uv.push(decay * Math.hypot(u - bessel[0], u * ratio - bessel[0] * bessel[1]));
    });
  }
  const summary = (errors: number[]): Errors => ({
    rms: Math.hypot(...errors) / Math.sqrt(errors.length),
    largest: Math.max(...errors),
  });
  return { K: summary(K), uv: summary(uv) };
}

// The `smooth` estimator: draws no winding number, but samples the terms of the insertion series.
//
// The terms' shares of a chunk lie end to end. A comb of marks, a whole share apart, is laid over
// them at random, and each mark is a block of samples of the term that it falls on. So a term with
// a whole number of blocks always gets them, and the last terms are reached by roulette.
import { addMoments, BIN_COUNT, CHUNK_SAMPLES } from '../bins';
import { MAX_WORDS } from '../generator';
import { BLOCK_SAMPLES, WHOLE_SHARE, type SmoothJob } from '../job';
import { Cycles } from './cycles';
import { Exchange } from './exchange';
import { Lattice } from './lattice';
import { Polygons } from './polygons';
import { SampleRandom, type Stream } from './random';
import { Series } from './series';

export class SmoothSampler {
  private readonly lattice: Lattice;
  private readonly polygons: Polygons;
  private readonly exchange: Exchange;
  private readonly series: Series;
  private readonly words = new Int32Array(MAX_WORDS);
  private readonly values: Float64Array;

  constructor(
    private readonly job: SmoothJob,
    stream: Stream,
  ) {
    const cycles = new Cycles(job);
    const random = new SampleRandom(job, stream);
    this.lattice = new Lattice(random.cipher);
    this.polygons = new Polygons(job, cycles, random);
    this.exchange = new Exchange(job, cycles);
    this.series = new Series(job, cycles);
    this.values = new Float64Array(job.alphas.length * job.noInsertion.outputs.length);
  }

  addChunk(chunk: number, sums: Float64Array): void {
    let mark = this.lattice.toss(chunk) >>> 8;
    let end = 0;
    this.job.terms.forEach(({ share }, insertions) => {
      let point = Math.floor(chunk / BIN_COUNT) * Math.ceil(share / WHOLE_SHARE) * BLOCK_SAMPLES;
      for (end += share; mark < end; mark += WHOLE_SHARE) {
        for (let done = 0; done < BLOCK_SAMPLES; done++) {
          this.addSample(insertions, chunk % BIN_COUNT, point++, sums);
        }
      }
    });
  }

  private addSample(insertions: number, bin: number, point: number, sums: Float64Array): void {
    const { polygons, exchange, series, words, values } = this;
    const { generator, share, exchangeLimit } = this.job.terms[insertions];
    this.lattice.fill(bin, insertions, point, generator, polygons.wordCount(insertions), words);
    const chance = ((share / WHOLE_SHARE) * BLOCK_SAMPLES) / CHUNK_SAMPLES;
    const weight = polygons.draw(insertions, words) / chance;
    const part = exchange.choose(polygons, exchangeLimit);

    for (let entry = 0; entry < values.length; entry++) values[entry] = 0;
    series.add(polygons, weight * (1 - part), values);
    if (part > 0) {
      exchange.apply(polygons.paths);
      series.add(polygons, weight * part, values);
    }

    const alphas = this.job.alphas.length;
    for (let a = 0, entry = 0; a < alphas; a++) {
      for (let at = a; at < sums.length; at += 3 * alphas) {
        addMoments(sums, at, alphas, values[entry++]);
      }
    }
  }
}

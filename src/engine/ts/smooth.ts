// The `smooth` estimator: draws no winding number, but samples the terms of the insertion series.
//
// The terms' shares of a chunk lie end to end. A comb of marks, a whole share apart, is laid over
// them at random, and each mark is a block of samples of the term that it falls on. So a term with
// a whole number of blocks always gets them, and the last terms are reached by roulette.
import { BIN_COUNT, CHUNK_SAMPLES } from '../bins';
import { MAX_WORDS } from '../generator';
import {
  BLOCK_SAMPLES,
  WHOLE_SHARE,
  type SectorSmoothJob,
  type SmoothJob,
  type TrapSmoothJob,
} from '../job';
import { Cycles } from './cycles';
import { Exchange } from './exchange';
import { Lattice } from './lattice';
import { Polygons } from './polygons';
import { SampleRandom, type Stream } from './random';
import { TwistedPaths } from './sectors/paths';
import { SectorSums } from './sectors/sums';
import { Sums } from './sums';
import { TrapPaths } from './trap/paths';
import { TrapPolygons } from './trap/polygons';
import { TrapSums } from './trap/sums';

export class SmoothSampler {
  private readonly lattice: Lattice;
  private readonly polygons: Polygons | TrapPolygons;
  private readonly exchange: Exchange;
  private readonly sums: Sums | TrapSums | SectorSums;
  private readonly words = new Int32Array(MAX_WORDS);

  constructor(
    private readonly job: SmoothJob | TrapSmoothJob | SectorSmoothJob,
    stream: Stream,
  ) {
    const cycles = new Cycles(job);
    const random = new SampleRandom(job, stream);
    this.lattice = new Lattice(random.cipher);
    if (job.method === 'thermal-paths') {
      this.polygons = new TrapPolygons(job, new TrapPaths(job, cycles, random), random);
      this.sums = new TrapSums(job);
    } else if (job.method === 'twisted-paths') {
      const paths = new TwistedPaths(job, cycles);
      this.polygons = new TrapPolygons(job, paths, random);
      this.sums = new SectorSums(job, paths);
    } else {
      this.polygons = new Polygons(job, cycles, random);
      this.sums = new Sums(job, cycles);
    }
    this.exchange = new Exchange(cycles, this.polygons.firstExchangeTime());
  }

  addChunk(chunk: number, record: Float64Array): void {
    let mark = this.lattice.toss(chunk) >>> 8;
    let end = 0;
    this.job.terms.forEach(({ share }, insertions) => {
      let point = Math.floor(chunk / BIN_COUNT) * Math.ceil(share / WHOLE_SHARE) * BLOCK_SAMPLES;
      for (end += share; mark < end; mark += WHOLE_SHARE) {
        for (let done = 0; done < BLOCK_SAMPLES; done++) {
          this.addSample(insertions, chunk % BIN_COUNT, point++, record);
        }
      }
    });
  }

  private addSample(insertions: number, bin: number, point: number, record: Float64Array): void {
    const { polygons, exchange, sums, words } = this;
    const { generator, share, exchangeLimit } = this.job.terms[insertions];
    this.lattice.fill(bin, insertions, point, generator, polygons.wordCount(insertions), words);
    const chance = ((share / WHOLE_SHARE) * BLOCK_SAMPLES) / CHUNK_SAMPLES;
    const weight = polygons.draw(insertions, words) / chance;
    const part = exchange.choose(polygons, exchangeLimit);

    sums.addPath(polygons, weight * (1 - part));
    if (part > 0) {
      exchange.apply(polygons.paths);
      sums.addPath(polygons, weight * part);
    }
    sums.endSample(polygons, record);
  }
}

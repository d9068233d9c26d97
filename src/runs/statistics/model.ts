// One species of non-abelian anyons. A closed set of their paths weighs the trace of its braid.
import { partitionLabel } from '../../combinatorics/partitions';
import { MAX_STRANDS } from '../../engine/braids/braiding';
import type { PathIntegral } from '../../engine/statistics';
import type { NonAbelian } from '../../systems/system';
import { exactG } from '../../theory/exact';
import {
  abelianAlphaLike,
  MAX_LEVEL,
  meanOverChannels,
  modelOf,
  type ModelName,
} from '../../theory/models';
import { refuse } from '../../values/errors';
import type { StatisticsKind } from './kind';
import { SINGLE } from './single';

export function parseModel(value: unknown): ModelName {
  const text = typeof value === 'string' ? value.trim().toLowerCase() : '';
  if (text === 'ising' || text === 'fibonacci') return text;
  const level = Number(/^su\(?2\)?\s*[:_]\s*(\d+)$/.exec(text)?.[1]);
  if (level >= 1 && level <= MAX_LEVEL) return `su2:${level}`;
  return refuse('model', `ising, fibonacci or su2:k with a whole k from 1 to ${MAX_LEVEL}`, value);
}

/** Two particles are abelian in each channel. A G_P is divided by d for each of its cycles. */
function formulaOf({
  partition,
  statistics,
}: PathIntegral): ((alpha: number) => number) | undefined {
  const label = partitionLabel(partition);
  if (label === '1') return () => 1;
  if (label !== '2' && label !== '11') return undefined;
  const model = modelOf((statistics as NonAbelian).model);
  const scale = model.dimension ** (2 - partition.length);
  return (alpha) =>
    scale * meanOverChannels(model, alpha, (abelian) => exactG(partition, abelian)!);
}

export const MODEL: StatisticsKind<NonAbelian> = {
  noun: 'non-abelian anyons',
  options: {
    model: {
      value: '<name>',
      help: 'up to 6 non-abelian anyons: ising, fibonacci or su2:k. α is then an extra phase: any number, modulo 2 (default: 0)',
      excludes: ['charges', 'coupling', 'masses'],
      read: (value) => ({ model: parseModel(value) }),
      write: ({ model }) => model,
    },
  },
  from: ({ model }) => ({ kind: 'model', model: model! }),
  describe: ({ model }) => `model ${model}`,
  mostParticles: MAX_STRANDS,
  usualEstimator: 'count',
  dimensionOf: ({ model }) => modelOf(model).dimension,
  speciesOf: () => SINGLE.speciesOf({ kind: 'single' }),
  cycleStatisticsOf: (statistics) => statistics,
  checkCycles: (_, ...cycles) => SINGLE.checkCycles({ kind: 'single' }, ...cycles),
  defaultAlphas: () => [0],
  angles: { thermal: 'phase', levels: 'phase' },
  abelianAlphaOf: ({ model }, alpha) => abelianAlphaLike(modelOf(model), alpha),
  formulaOf,
  idealVirialOf: () => undefined,
};

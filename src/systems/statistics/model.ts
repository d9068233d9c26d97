// One species of non-abelian anyons. A closed set of their paths weighs the trace of its braid.
import { multipletOfSpin } from '../../combinatorics/multiplets';
import { partitionLabel } from '../../combinatorics/partitions';
import { exactG } from '../../theory/exact';
import {
  abelianAlphaLike,
  channelAlpha,
  doubledSpinsOf,
  MAX_LEVEL,
  meanOverChannels,
  modelOf,
  momentumShiftOf,
  type ModelName,
} from '../../theory/models';
import { modelHasLandauLevel } from '../../theory/sectors/landau';
import { modelPairSpectrum } from '../../theory/trap/exact';
import { refuse } from '../../values/errors';
import type { NonAbelian } from '../system';
import type { PathIntegral } from './cycles';
import type { Formula, StatisticsKind } from './kind';
import { ONE_SPECIES } from './single';
import { SHIFT } from './symmetry';

export function parseModel(value: unknown): ModelName {
  const text = typeof value === 'string' ? value.trim().toLowerCase() : '';
  if (text === 'ising' || text === 'fibonacci') return text;
  const level = Number(/^su\(?2\)?\s*[:_]\s*(\d+)$/.exec(text)?.[1]);
  if (level >= 1 && level <= MAX_LEVEL) return `su2:${level}`;
  return refuse('model', `ising, fibonacci or su2:k with a whole k from 1 to ${MAX_LEVEL}`, value);
}

/** Two particles are abelian in each channel. A G_P is divided by d for each of its cycles. */
function formulaOf({ partition, statistics }: PathIntegral<NonAbelian>): Formula | undefined {
  const label = partitionLabel(partition);
  if (label === '1') return () => 1;
  if (label !== '2' && label !== '11') return undefined;
  const model = modelOf(statistics.model);
  const scale = model.dimension ** (2 - partition.length);
  return (alpha) =>
    scale * meanOverChannels(model, alpha, (abelian) => exactG(partition, abelian)!);
}

export const MODEL: StatisticsKind<NonAbelian> = {
  ...ONE_SPECIES,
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
  qualifierOf: ({ model }) => ` of model ${model}`,
  dimensionOf: ({ model }) => modelOf(model).dimension,
  cycleStatisticsOf: (statistics) => statistics,
  symmetry: SHIFT,
  defaultAlphas: () => [0],
  angles: { thermal: 'phase', levels: 'phase' },
  abelianAlphaOf: ({ model }, alpha) => abelianAlphaLike(modelOf(model), alpha),
  pairAlphasOf: ({ model }, _, alpha) =>
    modelOf(model).channels.map((channel) => channelAlpha(channel, alpha)),
  isFixedAt: () => false,
  formulaOf,
  idealVirialOf: () => undefined,
  pairSpectrumOf: ({ model }, alpha, temperature) =>
    modelPairSpectrum(modelOf(model), alpha, temperature),
  multipletsOf: ({ model }, particles) =>
    doubledSpinsOf(modelOf(model), particles).map((doubled) => [
      multipletOfSpin(particles, doubled / 2),
      momentumShiftOf(modelOf(model), particles, doubled / 2),
    ]),
  pairStatisticsOf({ model }, alpha) {
    const { other, vacuum } = modelOf(model);
    return { symmetric: (alpha % 2) + other, antisymmetric: (alpha % 2) + vacuum };
  },
  hasLandauLevel: ({ model }, ...sector) => modelHasLandauLevel(modelOf(model), ...sector),
};

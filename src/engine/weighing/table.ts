import { speciesOf, statisticsOf, type WithStatistics } from '../../systems/statistics/table';
import type { Statistics, System } from '../../systems/system';
import { InputError } from '../../values/errors';
import type { Estimator } from '../problem';
import { BY_PHASES } from './abelian';
import type { Weighing } from './kind';
import { BY_BRAIDS } from './model';

const WEIGHINGS: { [Kind in Statistics as Kind['kind']]: Weighing<Kind> } = {
  single: BY_PHASES,
  mixture: { ...BY_PHASES, exchangeBlocks: 8 },
  model: BY_BRAIDS,
};

export function weighingOf({ statistics }: WithStatistics): Weighing<Statistics> {
  return WEIGHINGS[statistics.kind];
}

/** The estimator and the α of a run that names neither. */
export function usualSamplingOf(system: System): { estimator: Estimator; alpha: number[] } {
  const alpha = statisticsOf(system).defaultAlphas(speciesOf(system));
  return { estimator: weighingOf(system).usualEstimator, alpha };
}

export function checkParticleCount(system: System, particles: number): void {
  const [{ noun }, { mostParticles }] = [statisticsOf(system), weighingOf(system)];
  if (particles > mostParticles)
    throw new InputError(`${noun} go up to ${mostParticles} particles, not ${particles}`);
}

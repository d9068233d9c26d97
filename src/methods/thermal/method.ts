// Thermal paths: the thermodynamics of a few anyons in a harmonic trap.
import type { TrapProblem } from '../../engine/problem';
import { pathMethod } from '../../paths/method';
import { STATISTICS_OPTIONS } from '../../systems/statistics/table';
import { inOneStep } from '../../values/steps';
import { PARTICLE_OPTIONS, particlesText, trappedOptions } from '../trap/anyons';
import { TRAPPED_MERGING } from '../trap/variants';
import { joinedTemperatures, THERMAL_OPTIONS } from './options';
import { doubtfulTrapTallies, energyVariances, leastExactState } from './resolution';
import { trapResultSteps } from './result';
import type { ThermalSettings } from './run';
import { THERMAL_SAMPLING } from './settings';
import type { TrapResult } from './types';
import { estimatesOfVariants } from './variants';
import { checkTrapView } from './view';

const NOUN = 'a trap';

export const THERMAL_PATHS = pathMethod<ThermalSettings, TrapProblem, TrapResult>({
  name: 'thermal-paths',
  command: 'trap',
  noun: NOUN,
  systems: [
    { confinement: 'trap', statistics: 'single' },
    { confinement: 'trap', statistics: 'model' },
  ],
  keepsSignOfAlpha: false,
  options: {
    ...STATISTICS_OPTIONS,
    ...PARTICLE_OPTIONS,
    ...THERMAL_OPTIONS,
    ...trappedOptions(NOUN),
  },
  confinementOptions: ['particles', 'temperature', 'profiles'],
  describe: (settings) => `${particlesText(settings)} in a trap`,
  ...THERMAL_SAMPLING,
  ...TRAPPED_MERGING,
  mergeKeysOf: ({ particles, profiles, flavours }) => ({ particles, profiles, flavours }),
  mergedFields: (inputs) => ({
    temperature: joinedTemperatures(inputs.map(({ settings }) => settings.temperature)),
  }),
  furtherEstimates: estimatesOfVariants,
  headlineVariances: inOneStep(energyVariances),
  doubtfulTallies: doubtfulTrapTallies,
  leastExact: leastExactState,
  groupOf: ({ temperature, swaps }) => `${temperature} ${swaps}`,
  checkView: checkTrapView,
  resultSteps: trapResultSteps,
});

// Twisted paths: the levels of a few anyons in a harmonic trap, by angular momentum and multiplet.
import { BIN_COUNT } from '../../engine/bins';
import type { SectorProblem } from '../../engine/problem';
import { pathMethod } from '../../paths/method';
import { filledBins } from '../../paths/tally';
import { refusedOptions } from '../../runs/options';
import { STATISTICS_OPTIONS } from '../../systems/statistics/table';
import { THERMAL_OPTIONS } from '../thermal/options';
import { PARTICLE_OPTIONS, particlesText, trappedOptions } from '../trap/anyons';
import { TRAPPED_MERGING } from '../trap/variants';
import { groundStateError } from './error';
import { checkLevelsView, levelsResultSteps } from './result';
import type { TwistedSettings } from './run';
import { joinedLadders, TWISTED_SAMPLING } from './settings';
import { temperatureShares, traceVariances } from './shares';
import type { AnyLevelsResult } from './types';

const NOUN = 'the levels of a trap';

export const TWISTED_PATHS = pathMethod<TwistedSettings, SectorProblem, AnyLevelsResult>({
  name: 'twisted-paths',
  command: 'levels',
  noun: NOUN,
  systems: [
    { confinement: 'trap', statistics: 'single' },
    { confinement: 'trap', statistics: 'model' },
  ],
  keepsSignOfAlpha: true,
  options: {
    ...STATISTICS_OPTIONS,
    ...PARTICLE_OPTIONS,
    ...trappedOptions(NOUN),
    ...refusedOptions(NOUN, THERMAL_OPTIONS, {
      temperature: 'the run chooses its own',
      profiles: 'trap gives them',
    }),
  },
  confinementOptions: ['particles'],
  describe: (settings) => `the levels of ${particlesText(settings)}`,
  ...TWISTED_SAMPLING,
  ...TRAPPED_MERGING,
  mergeKeysOf: ({ particles, flavours }) => ({ particles, flavours }),
  mergedFields: (inputs) => ({
    ladder: joinedLadders(inputs.map(({ settings }) => settings.ladder)),
  }),
  headlineVariances: traceVariances,
  doubtfulTallies: ({ tallies }) => tallies.filter((tally) => filledBins(tally) < BIN_COUNT),
  groupOf: ({ temperature }) => String(temperature),
  groupSharesOf(settings, cpuSeconds) {
    const shares = temperatureShares(settings, cpuSeconds);
    return new Map(Array.from(shares, ([temperature, share]) => [String(temperature), share]));
  },
  fittedError: groundStateError,
  checkView: checkLevelsView,
  resultSteps: levelsResultSteps,
});

// The figures of `ground`. What varies among its cases decides which there are.
import type { ProfileName } from '../../methods/thermal/quantities';
import { isSolved } from '../../methods/trial/search/exact';
import { physicsOf } from '../../methods/trial/search/search';
import type { GroundResult } from '../../methods/trial/types';
import type { Chart, Figure, Series, Sheet } from '../chart/chart';
import { withMinus } from '../symbols';
import { fewOf, MOST_CURVES, ringPoints } from '../trap/curves';
import { AXIS_TITLES, RING_AXES } from '../trap/figures';
import { CAPTIONS } from '../trap/page';
import { candidateChart } from './candidates';
import { caseLabel, groundSubject, PROFILES, varyingIn } from './cases';
import { energyCharts, pairingCharts } from './energies';
import { searchedSectors } from './text';

type Captions = Omit<Figure, 'chart'>;

const CANDIDATE_CAPTIONS: Captions = {
  name: 'candidates',
  title: 'Trial states',
  caption: 'The energy of each is an upper bound on the ground state.',
};
const PAIRING_CAPTIONS: Captions = {
  name: 'pairing',
  title: 'Pairing',
  caption: 'It peaks where N is a favoured number.',
};

function profileCharts({ states }: GroundResult, quantity: ProfileName): Chart[] {
  const profiled = states.filter(({ profiles }) => profiles);
  const varying = varyingIn(states);
  const series = fewOf(profiled).map((state): Series => {
    const { radius, value, error } = state.profiles![quantity];
    const name = withMinus(caseLabel(state, varying) || state.trialState);
    return { name, style: 'band', points: ringPoints(radius, value, error) };
  });
  if (series.length === 0) return [];
  const notes = [
    'Of the trial state. Bands are one standard error.',
    series.length < states.length && `${series.length} of the ${states.length} cases are drawn.`,
  ];
  const y = { title: AXIS_TITLES[quantity], column: quantity };
  return [{ x: RING_AXES[quantity], y, series, note: notes.filter(Boolean).join('\n') }];
}

function figuresOf(captions: Captions, charts: Chart[]): Figure[] {
  return charts.map((chart, k) => {
    const name = charts.length > 1 ? `${captions.name}-${k + 1}` : captions.name;
    return { ...captions, name, chart };
  });
}

export function groundFigures(result: GroundResult): Figure[] {
  const { states } = result;
  return [
    ...(states.length === 1
      ? figuresOf(CANDIDATE_CAPTIONS, [candidateChart(states[0])])
      : figuresOf(CAPTIONS.energy, energyCharts(result))),
    ...figuresOf(PAIRING_CAPTIONS, pairingCharts(result)),
    ...PROFILES.flatMap((name) => figuresOf(CAPTIONS[name], profileCharts(result, name))),
  ];
}

/** Empty where the run has only upper bounds, which their charts explain. */
function estimateMeaning(result: GroundResult): string {
  const { states } = result;
  if (states.every((state) => isSolved(physicsOf(state, result.flavours))))
    return 'The energies are exact.';
  if (states.every(({ energy }) => !energy)) return '';
  return (
    `An estimate assumes that the search has tried the right ${searchedSectors(result)}.\n` +
    'Its error holds the noise and the estimated gap to the trial state.'
  );
}

/** With one legend, a value of α or g has one colour in all panels. */
function canShareLegend({ states }: GroundResult, charts: Chart[]): boolean {
  const coloured = charts.flatMap(({ series }) => series).filter(({ style }) => style !== 'trace');
  const names = new Set(coloured.map(({ name }) => name));
  return charts.length > 1 && names.size <= MOST_CURVES && !states.some(({ profiles }) => profiles);
}

export function groundSheet(result: GroundResult): Sheet {
  const charts = groundFigures(result).map(({ chart }) => chart);
  return {
    heading: withMinus(`The ground state of ${groundSubject(result)}`),
    note: estimateMeaning(result),
    charts,
    legend: canShareLegend(result, charts) ? 'shared' : 'each',
  };
}

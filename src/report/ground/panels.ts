// How the cases of `ground` are shared out among the panels and curves of a figure.
import { leastBy } from '../../values/list';
import type { Axis } from '../chart/chart';
import { ALPHA_AXIS } from '../figures/series';
import { withMinus } from '../symbols';
import { fewOf } from '../trap/curves';
import {
  caseLabel,
  SYMBOLS,
  valuesOf,
  VARIABLES,
  varyingIn,
  type Case,
  type Variable,
} from './cases';

const MOST_PANELS = 3;

export const AXES: Record<Variable, Axis> = {
  particles: { title: 'Particles N', column: 'particles', isWhole: true },
  alpha: ALPHA_AXIS,
  coulomb: { title: 'Coulomb repulsion g/ħωℓ', column: 'coulomb' },
};

export interface Curve<Entry> {
  /** Empty if the panel has no other curve. */
  name: string;
  entries: Entry[];
}

export interface Panel<Entry> {
  curves: Curve<Entry>[];
  /** Say which cases the panel has. */
  notes: string[];
}

export function mostVaried(
  cases: readonly Case[],
  variables: readonly Variable[] = VARIABLES,
): Variable {
  return leastBy(variables, (variable) => -valuesOf(cases, variable).length);
}

function endsAndMiddle(values: number[]): number[] {
  if (values.length <= MOST_PANELS) return values;
  return [values[0], values[values.length >> 1], values.at(-1)!];
}

function omissionNote(variable: Variable, drawn: number, all: number): string[] {
  return drawn < all ? [`${drawn} of the ${all} values of ${SYMBOLS[variable]} are drawn.`] : [];
}

/**
 * Of the two variables that are not on the axis, the one with more values has a curve for each, and
 * the other a panel for each. `cases` are all those of the result, of which some may have no entry.
 */
export function panelsOf<Entry extends Case>(
  entries: readonly Entry[],
  against: Variable,
  cases: readonly Case[],
): Panel<Entry>[] {
  const others = VARIABLES.filter((variable) => variable !== against);
  const ofCurves = mostVaried(entries, others);
  const ofPanels = others.find((variable) => variable !== ofCurves)!;
  const labelOf = (entry: Case, variable: Variable): string =>
    varyingIn(cases).includes(variable) ? withMinus(caseLabel(entry, [variable])) : '';
  const allPanels = valuesOf(entries, ofPanels);
  const drawnPanels = endsAndMiddle(allPanels);

  return drawnPanels.map((panelValue) => {
    const inPanel = entries.filter((entry) => entry[ofPanels] === panelValue);
    const allCurves = valuesOf(inPanel, ofCurves);
    const curves = fewOf(allCurves).map((curveValue) => {
      const onCurve = inPanel.filter((entry) => entry[ofCurves] === curveValue);
      return { name: labelOf(onCurve[0], ofCurves), entries: onCurve };
    });
    const notes = [
      labelOf(inPanel[0], ofPanels),
      ...omissionNote(ofPanels, drawnPanels.length, allPanels.length),
      ...omissionNote(ofCurves, curves.length, allCurves.length),
    ];
    return { curves, notes: notes.filter(Boolean) };
  });
}

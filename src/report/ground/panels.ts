// How the cases of `ground` are shared out among the panels and curves of a figure.
import { leastBy } from '../../values/list';
import { withMinus } from '../symbols';
import { fewOf, MOST_CURVES, spreadOver } from '../trap/curves';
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

export interface Curve<Entry> {
  /** Empty if the result has no other curve. */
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

/** Where there are too many values, those with few cases go first. A merge can leave such. */
function drawnValues(cases: readonly Case[], variable: Variable, most: number): number[] {
  const values = valuesOf(cases, variable);
  if (values.length <= most) return values;
  const counts = values.map((value) => cases.filter((one) => one[variable] === value).length);
  const wellCovered = values.filter((_, k) => counts[k] >= Math.max(...counts) / 2);
  // Picking from `fewOf` gives a panel with fewer curves some of those that another has.
  return spreadOver(fewOf(wellCovered), most);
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
  mostCurves = MOST_CURVES,
): Panel<Entry>[] {
  const others = VARIABLES.filter((variable) => variable !== against);
  const ofCurves = mostVaried(entries, others);
  const ofPanels = others.find((variable) => variable !== ofCurves)!;
  const labelOf = (entry: Case, variable: Variable): string =>
    varyingIn(cases).includes(variable) ? withMinus(caseLabel(entry, [variable])) : '';
  const allPanels = valuesOf(entries, ofPanels);
  const drawnPanels = drawnValues(entries, ofPanels, MOST_PANELS);

  return drawnPanels.map((panelValue) => {
    const inPanel = entries.filter((entry) => entry[ofPanels] === panelValue);
    const allCurves = valuesOf(inPanel, ofCurves);
    const curves = drawnValues(inPanel, ofCurves, mostCurves).map((curveValue) => {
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

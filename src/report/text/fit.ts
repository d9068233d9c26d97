// A fit as tables.
import { REJECTED_BELOW } from '../../gas/fit/data';
import type { FitResult, FormFit, Parameter } from '../../gas/fit/result';
import { POINTS } from '../../theory/second-order';
import { renderJson } from '../../values/json';
import { roundedTo } from '../../values/number';
import { renderTables, type Cell, type Format, type Table } from './table';

const numeral = (text: string): Cell => ({ numeral: text.replace('e+', 'e') });

function deviation({ value, error }: Parameter, reference: Parameter): number {
  return Number(((value - reference.value) / Math.hypot(error, reference.error)).toFixed(1));
}

function besidePaper(parameter: Parameter): Cell[] {
  const { published } = parameter;
  return [parameter, published, published && deviation(parameter, published)];
}

function formsOf({ A }: FitResult): { key: Cell[]; fit: FormFit }[] {
  return Object.entries(A).flatMap(([n, { fits }]) =>
    fits.map((fit) => ({ key: [`A${n}`, fit.form, fit.covariance.length], fit })),
  );
}

function verdictOn({ p }: FormFit): string {
  return p < REJECTED_BELOW ? 'rejected' : 'fits';
}

function formTables(result: FitResult): Table[] {
  const forms = formsOf(result);
  const key = ['quantity', 'form', 'terms'];
  return [
    {
      title: `Goodness of fit for ideal anyons at ${result.alpha.length} correlated values of α (rejected: p < ${REJECTED_BELOW})`,
      columns: [...key, 'χ²', 'expected', 'dof', 'p', 'largest residual', 'verdict'],
      rows: forms.map(({ key, fit }) => [
        ...key,
        ...[fit.chiSquared, fit.expected].map((value) => numeral(value.toPrecision(3))),
        roundedTo(2, fit.degreesOfFreedom),
        numeral(fit.p < 1e-9 ? '< 1e-9' : fit.p.toPrecision(2)),
        numeral(fit.largestResidual.toExponential(1)),
        verdictOn(fit),
      ]),
    },
    {
      title:
        'Coefficients of the fits for ideal anyons, with the change from further terms in their errors\n' +
        'Those of a rejected form also depend on the grid of α and on the weights',
      columns: [...key, 'name', 'value', 'paper', 'difference/σ', 'verdict'],
      rows: forms.flatMap(({ key, fit }) =>
        Object.entries(fit.parameters).map(([name, value]) => [
          ...key,
          name,
          ...besidePaper(value),
          verdictOn(fit),
        ]),
      ),
    },
  ];
}

const CHI_SQUARED_NAMES: Record<string, string> = {
  minimal: 'χ²/dof, minimal series',
  twoTerms: 'χ²/dof, two terms',
  twoTermsUnfittedScale: 'χ²/dof, two terms, unfitted scale',
};

function paperMethodTables({ paperMethod }: FitResult): Table[] {
  if (!paperMethod) return [];
  const { c4, d4, chiSquared } = paperMethod;
  const rows: Cell[][] = Object.entries({ c4, d4 }).map(([name, c]) => [name, ...besidePaper(c)]);
  for (const [name, { value, published }] of Object.entries(chiSquared))
    rows.push([CHI_SQUARED_NAMES[name], roundedTo(3, value), published, undefined]);
  const title =
    "A4 of ideal anyons by the paper's method, with errors and χ² scaled by the imaginary part";
  return [{ title, columns: ['name', 'value', 'paper', 'difference/σ'], rows }];
}

function smallAlphaTables({ smallAlpha }: FitResult): Table[] {
  if (!smallAlpha) return [];
  const expansions = Object.entries(smallAlpha).flatMap(([n, at]) =>
    POINTS.map((point) => ({ key: [`A${n}`, point], ...at[point] })),
  );
  return [
    {
      title:
        'Second order for ideal anyons, with a = α at the boson point and 1 − α at the fermion point\n' +
        'The predictions from A5 on come from our own formula, which is not rigorous',
      columns: ['quantity', 'point', 'a²', 'predicted', 'difference'],
      rows: expansions.map(({ key, quadratic, predicted }) => [
        ...key,
        quadratic,
        Number(predicted.toFixed(8)),
        { value: quadratic.value - predicted, error: quadratic.error },
      ]),
    },
    {
      title:
        'The terms |a|³ and |a|³ ln a for ideal anyons, with a² free and held at its prediction; errors include truncation\n' +
        'A3 and the fermion point are controls, where they must vanish',
      columns: ['quantity', 'point', 'cubic', 'logarithm', 'cubic, held', 'logarithm, held'],
      rows: expansions.map(({ key, cubic, logarithm, held }) => [
        ...key,
        cubic,
        logarithm,
        held.cubic,
        held.logarithm,
      ]),
    },
  ];
}

export function fitTables(result: FitResult): Table[] {
  return [...formTables(result), ...paperMethodTables(result), ...smallAlphaTables(result)];
}

/** CSV holds one table, so there each number has a row, at full precision. */
function longTable(result: FitResult): Table {
  const rows: Cell[][] = [];
  const add = (key: Cell[], entries: Record<string, number | Parameter>): void => {
    for (const [name, entry] of Object.entries(entries)) {
      rows.push([...key, name, entry, typeof entry === 'number' ? undefined : entry.published]);
    }
  };
  for (const { key, fit } of formsOf(result)) {
    const { chiSquared, expected, degreesOfFreedom, p, largestResidual } = fit;
    add(key, { ...fit.parameters, chiSquared, expected, degreesOfFreedom, p, largestResidual });
  }
  if (result.paperMethod) {
    const { chiSquared, ...parameters } = result.paperMethod;
    const key = ['A4', 'paperMethod', 2];
    add(key, parameters);
    for (const [name, { value, published }] of Object.entries(chiSquared)) {
      rows.push([...key, `chiSquared_${name}`, value, published]);
    }
  }
  for (const [n, at] of Object.entries(result.smallAlpha ?? {})) {
    for (const point of POINTS) {
      const { held, ...free } = at[point];
      const entries = { ...free, cubic_held: held.cubic, logarithm_held: held.logarithm };
      add([`A${n}`, point, undefined], entries);
    }
  }
  return { columns: ['quantity', 'fit', 'terms', 'name', 'value', 'paper'], rows };
}

export function renderFit(result: FitResult, format: Format): string {
  if (format === 'json') return renderJson(result);
  const tables = format === 'csv' ? [longTable(result)] : fitTables(result);
  return renderTables(tables, format);
}

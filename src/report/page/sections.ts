// The parts that pages are made of.
import { particleCount, type Partition } from '../../combinatorics/partitions';
import { fitData } from '../../gas/fit/data';
import type { FitResult } from '../../gas/fit/result';
import { resultOf } from '../../methods/cluster/result';
import type { ClusterRun } from '../../methods/cluster/run';
import type { MethodResult } from '../../runs/run';
import { attempt, InputError } from '../../values/errors';
import { formatMeasured, ratioText } from '../../values/number';
import { atOnce } from '../../values/steps';
import type { Figure } from '../chart/chart';
import type { Claim } from '../claims';
import { MAX_DRAWN_PARTICLES } from '../figures/diagrams';
import { describedIntegrals } from '../integrals';
import type { Wording } from '../statistics/wording';
import { ordersIn, estimatePoints, pointsNear, type Picker, type Study } from '../study';
import { subscript, virialUnit, withMinus } from '../symbols';
import { fitTables } from '../text/fit';
import type { Table } from '../text/table';
import type { Block, Page, Section } from './page';

export const text = (words: string): Block => ({ kind: 'text', text: words });
export const headline = (words: string): Block => ({ kind: 'headline', text: words });
export const command = (line: string): Block => ({ kind: 'command', text: line });
export const warning = (words: string): Block => ({ kind: 'warning', text: `Warning: ${words}.` });
const tableBlock = (table: Table): Block => ({ kind: 'table', table });
const figureBlock = (figure: Figure): Block => ({ kind: 'figure', figure });

export const ERROR_MEANING = 'Digits in brackets, bands and bars are one standard deviation.';

/** A table whose rows are the `alpha`, with these as fractions in its first column. */
export function withAlphaFractions(table: Table, alpha: readonly number[]): Table {
  return {
    ...table,
    rows: table.rows.map((row, k) => row.with(0, withMinus(ratioText(alpha[k])))),
  };
}

/** What the numbers mean, any warnings, and then the figures and the tables with their notes. */
export function plainPage(
  title: string,
  meaning: string,
  { warnings }: MethodResult,
  figures: Figure[],
  tables: Table[],
  notes: string[] = [],
): Page {
  const blocks = [...tables.map(tableBlock), ...notes.map((note) => text(`${note}.`))];
  return {
    title,
    opening: [text(meaning), ...warnings.map(warning)],
    sections: [figuresSection('Figures', figures), { heading: 'Tables', blocks }],
  };
}

/** The highest A_N or the one integral, at a few α. */
export function headlineOf(study: Study): Block {
  const n = ordersIn(study.result).at(-1);
  const virial: Picker = ({ A }) => A?.[n!];
  const main = n
    ? { symbol: `A${subscript(n)}/${virialUnit(n)}`, pick: virial }
    : describedIntegrals(study)[0];
  if (!main) return headline('This run has no samples yet.');
  const points = estimatePoints(study.result, main.pick);
  const values = pointsNear(points, [1 / 4, 1 / 2, 3 / 4]).map(
    ({ x, y, error }) => `${withMinus(formatMeasured(y, error))} at α\u00a0=\u00a0${ratioText(x)}`,
  );
  if (values.length === 0) return headline('Every value here is exact.');
  return headline(`${main.symbol} = ${values.join(', ')}.`);
}

export function resultSection(
  data: ClusterRun,
  alpha: number[],
  wording: Wording,
  figure?: Figure,
): Section {
  // A phone shows only the first columns, so the highest order comes first.
  const arranged = <T>(cells: T[]): T[] => (data.settings.order ? cells.toReversed() : cells);
  const tables = wording.gas
    .tablesOf(resultOf(data, { alpha }))
    .map(({ title, columns, rows }) => ({
      title,
      columns: ['alpha', ...arranged(columns.slice(1))],
      rows: rows.map(([, ...cells], k) => [ratioText(alpha[k]), ...arranged(cells)]),
    }));
  const meaning = data.settings.order
    ? 'The pressure of ideal anyons is βP = ρ + A₂ρ² + A₃ρ³ + …, in units of the thermal wavelength λ. '
    : '';
  const explanation = text(`${meaning}${wording.alphaMeaning} ${ERROR_MEANING}`);
  const blocks = [...(figure ? [figureBlock(figure)] : []), ...tables.map(tableBlock)];
  return { heading: 'Result', blocks: [explanation, { kind: 'grid', blocks }] };
}

export function claimsSection(claims: Claim[]): Section {
  const explanation = text(
    'The paper is arXiv:cond-mat/9711169. The difference is ours less the paper’s. Where both sides have an error ' +
      'it is also given in σ, and marked beyond 3σ. The paper gives no errors for its empirical fits. ' +
      'The Fourier coefficients here are those of a fit with just the paper’s terms, and their errors are only its noise.',
  );
  return {
    heading: 'The paper’s claims',
    blocks: claims.length > 0 ? [explanation, { kind: 'claims', claims }] : [],
  };
}

export function figuresSection(heading: string, figures: Figure[]): Section {
  const names = figures.flatMap(({ chart }) => chart.series.map(({ name }) => name));
  const remarks = [
    'Point at a curve, or tap it, to read its values.',
    names.includes('Imaginary part') &&
      'An imaginary part is 0 but for noise, and so shows its size.',
    names.includes('Imaginary part (count)') &&
      'The smooth estimator has no imaginary part. The one drawn is from a separate run of the paper’s count estimator, ' +
        'and shows the noise of that run, not of the curve beside it.',
  ];
  const grid: Block = { kind: 'grid', blocks: figures.map(figureBlock) };
  return {
    heading,
    blocks: figures.length > 0 ? [text(remarks.filter(Boolean).join(' ')), grid] : [],
  };
}

/** The fits, or the reason that the run allows none. */
export function tryFit(data: ClusterRun): { fit?: FitResult; section: Section } {
  const heading = 'Fits';
  if ((data.settings.order ?? 0) < 3) return { section: { heading, blocks: [] } };
  const fit = attempt(() => atOnce(fitData(data)));
  if (fit instanceof InputError)
    return { section: { heading, blocks: [text(`No fit: ${fit.message}.`)] } };
  const forms = text(
    'The minimal form is the Fourier series that second order fixes. The fourier form adds the paper’s terms, ' +
      'and the odd form adds terms that allow odd powers of α at the boson point.',
  );
  return { fit, section: { heading, blocks: [forms, ...fitTables(fit).map(tableBlock)] } };
}

export function diagramsSection(partitions: Partition[]): Section {
  const drawn = partitions.filter((partition) => particleCount(partition) <= MAX_DRAWN_PARTICLES);
  const notation = text(
    'A dot is a particle, a ring a cycle, and a line the factor exp(−iθQ) − 1 for the winding Q between two cycles. ' +
      'Each coefficient counts the labellings of its diagram.',
  );
  const sums = drawn.map((partition): Block => ({ kind: 'diagrams', partition }));
  return { heading: 'Diagrams', blocks: sums.length > 0 ? [notation, ...sums] : [] };
}

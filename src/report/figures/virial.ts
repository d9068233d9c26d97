// Figures of the cluster and virial coefficients.
import { averageFieldVirial, mendedAverageFieldVirial } from '../../theory/average-field';
import { boseVirial, exclusionVirial, polynomialCluster } from '../../theory/exclusion';
import { fourierVirial, publishedVirial } from '../../theory/fourier';
import { POINTS, secondOrderCluster, secondOrderVirial } from '../../theory/second-order';
import type { Axis, Figure, Series } from '../chart/chart';
import { estimatePoints, type Picker, type Study } from '../study';
import { subscript, virialUnit } from '../symbols';
import { alphaAxisUpTo, formula, imaginaryPart, monteCarlo, parabolas, pointsOf } from './series';

/** How far from the boson or fermion point `endPointFigure` reaches. */
const NEAR = 1 / 4;
const LEAST_POINTS = 3;

function virial(n: number): Picker {
  return ({ A }) => A?.[n];
}

export function virialAxis(n: number): Axis {
  return { title: `A${subscript(n)} / ${virialUnit(n)}`, column: `A${n}` };
}

function secondOrderRemark(n: number): string {
  return n > 4
    ? 'The second-order values come from this package’s own formula, which is not rigorous.'
    : 'Second order is perturbation theory at the boson and fermion points.';
}

function publishedSeries(name: string, n: 3 | 4): Series {
  const curve = formula(name, (alpha) => publishedVirial(n, alpha).value);
  const points = curve.points.map(({ x, y }) => ({ x, y, error: publishedVirial(n, x).error }));
  return { ...curve, points };
}

function publishedCurves(n: number): { curves: Series[]; remark: string } {
  if (n === 3) {
    const remark = 'The published curve comes from energy levels (arXiv:hep-th/9602171).';
    return { curves: [publishedSeries('Published', 3)], remark };
  }
  if (n !== 4) return { curves: [], remark: '' };
  const minimal = formula('Minimal series', (alpha) => fourierVirial(4, alpha));
  const remark =
    'The paper calls the minimal series, with c₄ = d₄ = 0, “Fourier 1” and its fit “Fourier 2”.';
  return { curves: [publishedSeries('Paper’s fit', 4), minimal], remark };
}

export function virialFigure(study: Study, n: number): Figure {
  const figure = (caption: string, series: Series[]): Figure => ({
    name: `A${n}`,
    title: `A${subscript(n)}`,
    caption: `The virial coefficient from bosons (α = 0) to fermions (α = 1). ${caption}`,
    chart: { x: alphaAxisUpTo(1), y: virialAxis(n), series },
  });
  if (n === 2) return figure('It is exact.', [formula('Exact', (at) => exclusionVirial(2, at))]);
  const measured = monteCarlo(study.result, virial(n));
  const { curves, remark } = publishedCurves(n);
  const [boson, fermion] = POINTS.map((point) => secondOrderVirial(n, point));
  const range = pointsOf([measured, ...curves]);
  // An imaginary part near 0 would flatten a curve that lies far from 0.
  const showsNoise = boseVirial(n) === 0;
  return figure(`${remark} ${secondOrderRemark(n)}`.trim(), [
    measured,
    ...curves,
    ...parabolas(boseVirial(n), boson, fermion, range),
    ...(showsNoise ? imaginaryPart(study, virial(n)) : []),
  ]);
}

export function clusterFigure(study: Study, n: number): Figure {
  const pick: Picker = (result) => result.b?.[n];
  const measured = monteCarlo(study.result, pick, 1, (alpha) => polynomialCluster(n, alpha));
  const [boson, fermion] = POINTS.map((point) => secondOrderCluster(n, point));
  const title = `b${subscript(n)} − b̃${subscript(n)}`;
  return {
    name: `b${n}`,
    title,
    caption: `The cluster coefficient, less that of exclusion statistics. ${secondOrderRemark(n)}`,
    chart: {
      x: alphaAxisUpTo(1),
      y: { title: `λ²(${title})`, column: 'value' },
      series: [
        measured,
        ...parabolas(0, boson, fermion, measured.points),
        ...imaginaryPart(study, pick),
      ],
    },
  };
}

export function averageFieldFigure(study: Study, n: number): Figure {
  const measured = monteCarlo(study.result, virial(n));
  return {
    name: `A${n}-average-field`,
    title: `A${subscript(n)} and the average field`,
    caption:
      'Bosons or fermions in the magnetic field of the mean statistical flux, ' +
      'and the minimal Fourier series that joins the two.',
    chart: {
      x: alphaAxisUpTo(1),
      y: virialAxis(n),
      series: [
        measured,
        formula('Average field, mended', (alpha) => mendedAverageFieldVirial(n, alpha)),
        formula('About bosons', (alpha) => averageFieldVirial(n, alpha, 'boson'), 0, 0.35),
        formula('About fermions', (alpha) => averageFieldVirial(n, alpha, 'fermion'), 0.65, 1),
      ],
    },
  };
}

/** Undefined for a run with too few α near the end points. */
export function endPointFigure({ result }: Study, n: number): Figure | undefined {
  const base = boseVirial(n);
  const measured = POINTS.map((point): Series => {
    const points = estimatePoints(result, virial(n))
      .map(({ x, y, error }) => ({ a: point === 'boson' ? x : 1 - x, y, error }))
      .filter(({ a }) => a > 0 && a <= NEAR)
      .map(({ a, y, error }) => ({ x: a, y: (y - base) / a ** 2, error: error / a ** 2 }));
    // The error grows as a falls, and one long bar would flatten the rest.
    const widest = Math.abs(secondOrderVirial(n, 'boson')) / 4;
    const precise = points.filter(({ error }) => error < widest);
    return {
      name: `Near ${point}s, a = ${point === 'boson' ? 'α' : '1 − α'}`,
      style: 'points',
      points: precise.length >= LEAST_POINTS ? precise : points,
    };
  });
  if (measured.some(({ points }) => points.length < LEAST_POINTS)) return undefined;
  const reach = 1.04 * Math.max(...pointsOf(measured).map(({ x }) => x));
  const limits = POINTS.map((point): Series => {
    const points = [0, reach].map((x) => ({ x, y: secondOrderVirial(n, point) }));
    return { name: 'Second order', style: 'curve', points };
  });
  const symbol = `A${subscript(n)}`;
  const title = `${base === 0 ? symbol : `(${symbol} − ${symbol}(0))`} / a²`;
  return {
    name: `A${n}-end-points`,
    title,
    caption:
      'A function that is smooth at an end point levels off as a goes to 0. ' +
      `A slope there is a cubic term. ${secondOrderRemark(n)}`,
    chart: {
      x: { title: 'a', column: 'a', domain: [0, reach] },
      y: { title: title.replace('/ a²', `/ ${virialUnit(n)}a²`), column: 'value' },
      series: [...measured, ...limits],
    },
  };
}

// What the paper says, beside what a run finds.
import { REJECTED_BELOW } from '../gas/fit/data';
import type { FitResult, FormFit } from '../gas/fit/result';
import { publishedVirial } from '../theory/fourier';
import { POINTS } from '../theory/second-order';
import { ratioText } from '../values/number';
import { describedIntegrals } from './integrals';
import { estimatePoints, pointsNear, type Study } from './study';
import { subscript } from './symbols';
import type { Table } from './text/table';

interface Value {
  value: number;
  /** 0 where the paper gives none. */
  error: number;
}

/**
 * One statement of the paper, beside our value.
 * @example
 * const claims: Claim[] = (await paper({ out: 'paper' })).claims;
 * console.log(claims.filter(({ sigmas = 0 }) => Math.abs(sigmas) > 3));
 */
export interface Claim {
  claim: string;
  /** Text where the claim is no number. */
  paper: Value | string;
  ours: Value | string;
  /** Ours less the paper's, with both errors in quadrature. */
  difference?: Value;
  /** The same over its error, where both sides have one. */
  sigmas?: number;
}

export function compare(claim: string, paper: Value | number, ours: Value): Claim {
  const { value, error } = typeof paper === 'number' ? { value: paper, error: 0 } : paper;
  const difference = { value: ours.value - value, error: Math.hypot(ours.error, error) };
  return {
    claim,
    paper: { value, error },
    ours: { value: ours.value, error: ours.error },
    difference,
    ...(error > 0 && ours.error > 0 && { sigmas: difference.value / difference.error }),
  };
}

function virialClaims({ result }: Study, n: 3 | 4, targets: number[]): Claim[] {
  const points = estimatePoints(result, ({ A }) => A?.[n]);
  return pointsNear(points, targets).map(({ x, y, error }) => {
    const claim = `A${subscript(n)} at α = ${ratioText(x)}, from the Fourier series`;
    return compare(claim, publishedVirial(n, x), { value: y, error });
  });
}

function verdictOn({ p }: FormFit): string {
  const chance = p < 1e-9 ? 'p < 10⁻⁹' : `p = ${p.toPrecision(2)}`;
  return `${p < REJECTED_BELOW ? 'rejected' : 'fits'}, ${chance}`;
}

function fitClaims({ A, smallAlpha }: FitResult, n: number): Claim[] {
  const formOf = (form: FormFit['form']): FormFit | undefined =>
    A[n]?.fits.find((fit) => fit.form === form);
  const [minimal, fourier] = [formOf('minimal'), formOf('fourier')];
  if (!minimal || !fourier) return [];
  const symbol = `A${subscript(n)}`;
  const claims = Object.entries(fourier.parameters).map(([name, parameter], k) => {
    // The paper fits only these terms, so our error leaves out the truncation too.
    const { value, error, truncation, published } = parameter;
    const ours = { value, error: Math.sqrt(error ** 2 - truncation ** 2) };
    const claim = `${subscript(name)}, of sin⁴θ${k > 0 ? ' cos θ' : ''} in ${symbol}`;
    return compare(claim, published!, ours);
  });
  if (n === 4) {
    claims.push(
      {
        claim: 'A₄ as the minimal series',
        paper: 'rejected, χ²/dof = 30',
        ours: verdictOn(minimal),
      },
      { claim: 'A₄ with c₄ and d₄ free', paper: 'fits, χ²/dof = 3.35', ours: verdictOn(fourier) },
    );
  }
  const expansions = smallAlpha?.[n];
  if (!expansions) return claims;
  // A₃ is even about α = ½, so its fermion point says nothing new.
  for (const point of n === 3 ? POINTS.slice(0, 1) : POINTS) {
    const { predicted, quadratic } = expansions[point];
    claims.push(compare(`${symbol}: second order at the ${point} point`, predicted, quadratic));
  }
  const { cubic } = expansions.boson.held;
  return [...claims, compare(`${symbol} is analytic: no |α|³ at the boson point`, 0, cubic)];
}

function integralClaims(study: Study): Claim[] {
  return describedIntegrals(study).flatMap(
    ({ name, symbol, pick, baseline, remainder, claimedAs }) => {
      if (!claimedAs) return [];
      const fit = name === 'G31' ? 'empirical fit with its sign corrected' : 'empirical fit';
      const source = claimedAs === 'exact' ? 'exact polynomial' : fit;
      return pointsNear(estimatePoints(study.result, pick), [1 / 4, 1 / 2]).map(
        ({ x, y, error }) => {
          const claim = `${symbol} at α = ${ratioText(x)}, from the ${source}`;
          return compare(claim, baseline!.at(x) + (remainder?.(x) ?? 0), { value: y, error });
        },
      );
    },
  );
}

export function claimsOf(study: Study, fit?: FitResult): Claim[] {
  return [
    ...virialClaims(study, 4, [1 / 4, 1 / 2, 3 / 4]),
    ...(fit ? fitClaims(fit, 4) : []),
    ...virialClaims(study, 3, [1 / 4, 1 / 2]),
    ...(fit ? fitClaims(fit, 3) : []),
    ...integralClaims(study),
  ];
}

/** For reading. A value with no error is cut to the digits that matter. */
export function claimsTable(claims: Claim[]): Table {
  const short = (cell: Value | string): Value | string =>
    typeof cell === 'object' && cell.error === 0
      ? { ...cell, value: Number(cell.value.toFixed(6)) }
      : cell;
  return {
    title: 'The claims of arXiv:cond-mat/9711169 on ideal anyons, beside our values',
    columns: ['claim', 'paper', 'ours', 'difference', 'difference/σ'],
    rows: claims.map(({ claim, paper, ours, difference, sigmas }) => [
      claim,
      short(paper),
      ours,
      difference,
      sigmas === undefined ? undefined : Number(sigmas.toFixed(1)),
    ]),
  };
}

/** For CSV, where a column holds numbers or text but not both. */
export function claimsData(claims: Claim[]): Table {
  return {
    columns: ['claim', 'paper', 'ours', 'sigmas', 'remark', 'difference'],
    rows: claims.map(({ claim, paper, ours, difference, sigmas }) =>
      typeof ours === 'string'
        ? [claim, undefined, undefined, undefined, `paper: ${paper}; ours: ${ours}`, undefined]
        : [claim, paper, ours, sigmas, undefined, difference],
    ),
  };
}

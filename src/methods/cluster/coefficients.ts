// From the G_P to the cluster and virial coefficients.
import {
  exactly,
  linearCombination,
  propagate,
  type Contribution,
  type Measured,
} from '../../analysis/measured';
import { virialFromCluster } from '../../combinatorics/inversion';
import { particleCount } from '../../combinatorics/partitions';
import { numbersUpTo, type Numbers } from '../../combinatorics/species';
import { sampledParts, type PlaneTally } from '../../paths/tally';
import { dimensionOf, speciesOf, statisticsOf } from '../../systems/statistics/table';
import { coupledAlpha } from '../../values/angles';
import { groupedBy } from '../../values/list';
import { CondensedShifts } from './condensed';
import { integralNamed, integralsOf, integralsWith, type Integral } from './integrals';
import { imaginaryAt } from './observable';
import { pooledAt } from './pooling';
import type { ClusterRun, ClusterSettings } from './run';

/**
 * `b` and `A` have an entry for each of the particle `numbers`, so for one species they are indexed
 * by N. They end at the last order whose partitions all have samples.
 */
export interface Coefficients {
  G: Map<string, Measured>;
  numbers: Numbers[];
  b: Measured[];
  A: Measured[];
}

function clusterCoefficients(
  G: Map<string, Measured>,
  settings: ClusterSettings,
  flavours: number,
): Pick<Coefficients, 'numbers' | 'b'> {
  const b = [exactly(0)];
  const states = flavours * dimensionOf(settings.system);
  let order = 0;
  for (; order < (settings.order ?? 0); order++) {
    const integrals = integralsWith(settings.system, order + 1);
    if (!integrals.every(({ label }) => G.has(label))) break;
    for (const terms of groupedBy(integrals, ({ key }) => key).values()) {
      const weights = terms.map(({ partition, weight }) => weight * states ** partition.length);
      const values = terms.map(({ label }) => G.get(label)!);
      b.push(linearCombination(weights, values));
    }
  }
  return { numbers: numbersUpTo(speciesOf(settings.system).masses.length, order), b };
}

/** Assembles b and A from the G_P. */
export function assemble(
  G: Map<string, Measured>,
  settings: ClusterSettings,
  alpha: number,
  flavours: number,
): Coefficients {
  const { numbers, b } = clusterCoefficients(G, settings, flavours);
  const { values, gradients } = virialFromCluster(
    b.map(({ value }) => value),
    numbers[0].length,
  );
  const [statistics, species] = [statisticsOf(settings.system), speciesOf(settings.system)];
  const A = values.map((value, n) => {
    const ideal = statistics.idealVirialOf(species, numbers[n], alpha, flavours);
    return ideal === undefined ? propagate(value, gradients[n], b) : exactly(ideal);
  });
  return { G, numbers, b, A };
}

/**
 * Each G_P of the run that has a formula or samples, and then that of each further tally. `sampled`
 * gives the value of some tallies at the `multiple` of α that the G_P reads.
 */
export function collect(
  data: ClusterRun,
  alpha: number,
  sampled: (parts: PlaneTally[], alpha: number, multiple: number) => Measured,
  exact = (formula: (alpha: number) => number): number => formula(alpha),
): Map<string, Measured> {
  const { settings } = data;
  const [G, partsOf] = [new Map<string, Measured>(), sampledParts(data.tallies)];
  const addSampled = ({ label, sourceLabel, multiple, scale }: Integral): void => {
    if (!partsOf.has(sourceLabel)) return;
    const value = sampled(partsOf.get(sourceLabel)!, coupledAlpha(multiple, alpha), multiple);
    G.set(label, scale === 1 ? value : linearCombination([scale], [value]));
  };
  const integrals = integralsOf(settings);
  for (const integral of integrals) {
    if (integral.exact && !settings.partition)
      G.set(integral.label, exactly(exact(integral.exact)));
    else addSampled(integral);
  }
  const used = new Set(integrals.map(({ sourceLabel }) => sourceLabel));
  for (const [label, [{ problem }]] of partsOf) {
    if (!used.has(label))
      addSampled(integralNamed(settings.system, particleCount(problem.partition), label)!);
  }
  return G;
}

/** At an α that the run sampled. With `condensed` shifts, values at different α must not be combined. */
export function coefficientsAt(
  data: ClusterRun,
  alpha: number,
  flavours = 1,
  condensed?: CondensedShifts,
): Coefficients {
  const G = collect(
    data,
    alpha,
    (parts, at) => condensed?.valueAt(parts, at) ?? pooledAt(data, parts, 'all', at),
  );
  return assemble(G, data.settings, alpha, flavours);
}

/** The imaginary parts of a `count` run, to first order. */
export function imaginaryCoefficientsAt(
  data: ClusterRun,
  alpha: number,
  flavours = 1,
): Coefficients {
  const G = collect(
    data,
    alpha,
    ([tally], at) => imaginaryAt(data, tally, 'all', at),
    () => 0,
  );
  const { numbers, b } = clusterCoefficients(G, data.settings, flavours);
  const real = coefficientsAt(data, alpha, flavours, new CondensedShifts(data));
  const values = real.b.map(({ value }) => value);
  const { gradients } = virialFromCluster(values, numbers[0].length);
  return { G, numbers, b, A: gradients.map((gradient) => linearCombination(gradient, b)) };
}

/**
 * A run aims at the virial coefficients of its highest order, or under `partition` at that one G_P. For
 * each of these, this gives the variance that each tally adds. Undefined until they have samples.
 */
export function headlineVariances(data: ClusterRun, alpha: number): Contribution[][] | undefined {
  const { order, partition, flavours } = data.settings;
  const condensed = new CondensedShifts(data);
  const { G, numbers, A } = coefficientsAt(data, alpha, flavours, condensed);
  const headlines = partition
    ? integralsOf(data.settings).flatMap(({ label }) => G.get(label) ?? [])
    : A.filter((_, n) => particleCount(numbers[n]) === order);
  if (headlines.length === 0) return undefined;
  return headlines.map((headline) => condensed.contributionsTo(headline));
}

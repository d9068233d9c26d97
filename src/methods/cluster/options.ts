// The options of a cluster expansion.
import { partitionLabel } from '../../combinatorics/partitions';
import type { Integrand } from '../../combinatorics/terms';
import { MAX_PARTICLES } from '../../engine/problem';
import { ESTIMATOR_OPTIONS, PATH_OPTIONS } from '../../paths/options';
import type { Effort } from '../../runs/options';
import { STATISTICS_OPTIONS } from '../../systems/statistics/table';
import { parseChoice, parseFlag, type Option, type Options } from '../../values/options';
import { parseInteger, parsePositive } from '../../values/parse';
import { parseCycles } from '../../values/species';
import type { ClusterRequest } from './run';

function integrandOption(name: Integrand, help: string): Option<ClusterRequest> {
  return {
    help,
    read: (value) => (parseFlag(name, value) ? { integrand: name } : {}),
    write: ({ integrand }) => integrand === name,
  };
}

export const CLUSTER_OPTIONS = {
  order: {
    value: '<N>',
    help: 'report every order up to N, from 2 to 8 (default: 4)',
    excludes: ['partition'],
    read: (value) => ({ order: parseInteger('order', value, 2, MAX_PARTICLES) }),
    write: ({ order }) => order,
  },
  partition: {
    value: '<P>',
    help: 'sample one partition, such as 2+1+1 or 2a+1b, in place of --order',
    // A partition without species must not inherit those of a run file.
    read: (value) => ({ species: undefined, ...parseCycles(value, 2, MAX_PARTICLES) }),
    write: ({ partition, species }) => partition && partitionLabel(partition, species, '+'),
  },
  ...STATISTICS_OPTIONS,
  diagrams: {
    ...integrandOption('diagrams', 'with --partition: sample each connected diagram apart'),
    excludes: ['line'],
  },
  line: integrandOption('line', 'with a --partition of two cycles: sample the line between them'),
  ...ESTIMATOR_OPTIONS,
  placement: {
    value: '<name>',
    help: 'tree (default) or box',
    read: (value) => ({ placement: parseChoice('placement', value, ['tree', 'box']) }),
    write: ({ placement }) => placement,
  },
  area: {
    value: '<A>',
    help: "the area of the box in λ² (default: the paper's, or 6 per particle)",
    read: (value) => ({ area: parsePositive('area', value) }),
    write: ({ area }) => area,
  },
  ...PATH_OPTIONS,
} satisfies Options<ClusterRequest & Effort>;

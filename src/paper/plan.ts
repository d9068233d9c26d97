import type { Estimator, Placement } from '../engine/problem';
import type { ClusterRequest } from '../methods/cluster/run';
import { defaultArea } from '../methods/cluster/settings';

export interface Technique {
  estimator: Estimator;
  placement: Placement;
}

/** One run file of the paper. */
export interface PaperJob {
  /** The stem of the file. It names the technique, so that one folder can hold several. */
  name: string;
  /** What it computes, whatever the technique. */
  quantity: string;
  /** `result` is drawn, `noise` gives its imaginary part, and `area` is a point of the box study. */
  role: 'result' | 'noise' | 'area';
  /** Its part of the time, relative to the others. */
  share: number;
  settings: ClusterRequest;
}

/** k/48 holds the sixteenths and the thirds, and `count` is exact on it. */
const ALPHAS = Array.from({ length: 49 }, (_, k) => k / 48);

const QUANTITIES: { name: string; share: number; settings: ClusterRequest }[] = [
  { name: 'order4', share: 40, settings: { order: 4 } },
  { name: 'cycle4', share: 3, settings: { partition: [4] } },
  { name: 'line21', share: 2, settings: { partition: [2, 1], integrand: 'line' } },
  { name: 'line22', share: 2, settings: { partition: [2, 2], integrand: 'line' } },
  { name: 'line31', share: 2, settings: { partition: [3, 1], integrand: 'line' } },
  { name: 'diagrams111', share: 3, settings: { partition: [1, 1, 1], integrand: 'diagrams' } },
];

/** The share of a `count` run beside that of the `smooth` run that it checks. */
const NOISE_SHARE = 0.5;

/** Multiples of the paper's area for 1+1+1+1. */
const AREA_FACTORS = [0.5, 0.63, 0.8, 1, 1.26, 1.6];
export const AREA_ALPHA = 0.5;
/** For the paper's area. A larger box has more noise, and gets more. */
const AREA_SHARE = 3;

/** Each quantity and technique has a random stream of its own, so all the runs are independent. */
function streamOf(quantity: number, { estimator, placement }: Technique): number {
  return 4 * quantity + (estimator === 'count' ? 2 : 0) + (placement === 'box' ? 1 : 0);
}

function quantityJobs(technique: Technique, role: PaperJob['role'], scale: number): PaperJob[] {
  return QUANTITIES.map(({ name, share, settings }, k) => ({
    name: `${name}-${technique.estimator}-${technique.placement}`,
    quantity: name,
    role,
    share: share * scale,
    settings: { ...settings, ...technique, alpha: ALPHAS, stream: streamOf(k, technique) },
  }));
}

function areaJobs(): PaperJob[] {
  const alpha = [AREA_ALPHA];
  return [undefined, ...AREA_FACTORS].map((factor, k) => {
    const area = factor && factor * defaultArea([1, 1, 1, 1]);
    const technique: Technique = { estimator: 'smooth', placement: area ? 'box' : 'tree' };
    const stream = streamOf(QUANTITIES.length + k, technique);
    return {
      name: `area-${area?.toFixed(2) ?? 'infinite'}`,
      quantity: 'area',
      role: 'area',
      share: AREA_SHARE * (factor ?? 0.6) ** 2,
      settings: { partition: [1, 1, 1, 1], alpha, ...technique, ...(area && { area }), stream },
    };
  });
}

export function jobsOf({ estimator, placement }: Technique): PaperJob[] {
  const noise =
    estimator === 'count'
      ? []
      : quantityJobs({ estimator: 'count', placement }, 'noise', NOISE_SHARE);
  return [...quantityJobs({ estimator, placement }, 'result', 1), ...noise, ...areaJobs()];
}

// How G₁₁₁₁ in the paper's box approaches its value in the infinite plane.
import { errorOf } from '../analysis/measured';
import { coefficientsAt } from '../methods/cluster/coefficients';
import type { ClusterRun } from '../methods/cluster/run';
import { defaultArea } from '../methods/cluster/settings';
import type { Figure } from '../report/chart/chart';
import { compare, type Claim } from '../report/claims';
import { AREA_ALPHA } from './plan';

const PAPER_AREA = defaultArea([1, 1, 1, 1]);

/** Undefined until the infinite plane and the paper's area both have samples. */
export function areaStudy(runs: ClusterRun[]): { figure: Figure; claim: Claim } | undefined {
  const points = runs.flatMap((data) => {
    const G = coefficientsAt(data, AREA_ALPHA).G.get('1111');
    return G ? [{ x: data.settings.area ?? Infinity, y: G.value, error: errorOf(G) }] : [];
  });
  const plane = points.find(({ x }) => x === Infinity);
  const paper = points.find(({ x }) => x === PAPER_AREA);
  if (!plane || !paper) return undefined;
  const boxes = points.filter((point) => point !== plane);
  const across = [boxes[0], boxes.at(-1)!].map(({ x }) => ({ ...plane, x }));
  return {
    claim: compare('What the paper’s box leaves out of G₁₁₁₁ at α = 1/2', 0, {
      value: plane.y - paper.y,
      error: Math.hypot(plane.error, paper.error),
    }),
    figure: {
      name: 'box-area',
      title: 'Convergence with the area',
      caption: `G₁₁₁₁ at α = 1/2 with the cycles placed in a box. The paper used A = ${PAPER_AREA.toFixed(3)}\u00a0λ².`,
      chart: {
        x: { title: 'A / λ²', column: 'area' },
        y: { title: 'G₁₁₁₁', column: 'G1111' },
        series: [
          { name: 'Box', style: 'points', points: boxes.filter((point) => point !== paper) },
          { name: 'Paper’s box', style: 'points', points: [paper] },
          { name: 'Infinite plane', style: 'band', points: across },
        ],
      },
    },
  };
}

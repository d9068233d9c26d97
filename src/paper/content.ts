// From the paper's runs to its figures, claims and page.
import { partitionsOf } from '../combinatorics/partitions';
import type { FitResult } from '../gas/fit/result';
import { optionsOf } from '../paths/provenance';
import { cpuSecondsOf } from '../paths/tally';
import type { Figure } from '../report/chart/chart';
import { claimsOf, type Claim } from '../report/claims';
import { figuresOf } from '../report/figures/all';
import { pathsFigure } from '../report/figures/paths';
import { virialFigure } from '../report/figures/virial';
import { windingFigure } from '../report/figures/windings';
import { reportOf } from '../report/methods';
import type { Block, Page } from '../report/page/page';
import * as parts from '../report/page/sections';
import { wordingOf } from '../report/statistics/table';
import { studyOf, type Study } from '../report/study';
import { commandOf, summaryOf } from '../report/text/provenance';
import { defaultAlphas } from '../systems/statistics/grid';
import { shellWords } from '../values/shell';
import { areaStudy } from './area';
import type { PaperRequest, PaperRun } from './sampling';

export interface Content {
  page: Page;
  figures: Figure[];
  claims: Claim[];
  seed: number;
  warnings: string[];
}

/** In the paper's order. */
// prettier-ignore
const TWELVE = [
  'G1111', 'G211', 'G22', 'G31', 'G4', 'b4', 'A4', 'line21', 'line22', 'line31', 'tree111', 'triangle111',
];
const FURTHER = ['A4-end-points', 'A3', 'A3-average-field', 'A4-average-field'];

type SampledRun = Required<PaperRun>;

function numbered(figure: Figure): Figure {
  const number = TWELVE.indexOf(figure.name) + 1;
  const name = `fig${String(number).padStart(2, '0')}-${figure.name}`;
  return { ...figure, name, title: `Figure ${number}: ${figure.title}` };
}

function studiesOf(runs: SampledRun[]): Map<string, Study> {
  const noiseOf = (quantity: string): SampledRun | undefined =>
    runs.find(({ job }) => job.role === 'noise' && job.quantity === quantity);
  return new Map(
    runs
      .filter(({ job }) => job.role === 'result')
      .map(({ job, data }) => [job.quantity, studyOf(data, noiseOf(job.quantity)?.data)]),
  );
}

function reproduction(runs: SampledRun[], request: PaperRequest, seed: number): Block[] {
  const { seconds, estimator, placement, out } = request;
  const flags = `--time ${seconds}s --estimator ${estimator} --placement ${placement} --seed ${seed}`;
  const repeats = runs
    .filter(({ data }) => !reportOf(data.settings).hasNothingToRepeat(optionsOf(data)))
    .map(({ data }) => commandOf(optionsOf(data), data.settings));
  const cpuSeconds = cpuSecondsOf(runs.flatMap(({ data }) => data.tallies));
  return [
    parts.text(
      `The ${runs.length} runs took ${cpuSeconds.toFixed(0)} CPU seconds. This command made the page, and in the same folder it adds to the samples:`,
    ),
    parts.command(`anyon-virial paper ${flags} --out ${shellWords([out])}`),
    {
      kind: 'details',
      summary: 'The commands that repeat each run, sample for sample',
      text: repeats.join('\n\n'),
    },
  ];
}

/** Leaves out what an interruption has left without samples. */
export function contentOf(all: PaperRun[], request: PaperRequest): Content {
  const runs = all.filter((run): run is SampledRun => run.data !== undefined);
  const seed = runs[0].data.settings.seed;
  const studies = studiesOf(runs);
  const main = studies.get('order4');
  const fits = main && parts.tryFit(main.data);
  const area = areaStudy(runs.filter(({ job }) => job.role === 'area').map(({ data }) => data));

  const drawn = [...studies.values()].flatMap(figuresOf);
  const named = (names: string[]): Figure[] =>
    names.flatMap((wanted) => drawn.find(({ name }) => name === wanted) ?? []);
  const twelve = named(TWELVE).map(numbered);
  const further = [
    ...named(FURTHER),
    ...runs
      .filter(({ job }) => ['cycle4', 'line21'].includes(job.quantity))
      .map(({ data }) => windingFigure(data)),
    area?.figure,
    pathsFigure(seed),
  ].filter((figure) => figure !== undefined);

  const fitOf = (study: Study): FitResult | undefined => (study === main ? fits?.fit : undefined);
  const claims = [...studies.values()].flatMap((study) => claimsOf(study, fitOf(study)));
  if (area) claims.push(area.claim);
  const warnings = [...studies].flatMap(([quantity, study]) =>
    (fitOf(study) ?? study.result).warnings.map((text) => `${quantity}: ${text}`),
  );
  if (twelve.length < TWELVE.length)
    warnings.push(
      `only ${twelve.length} of the twelve figures have samples; the same command goes on`,
    );
  // The main figure leaves out the imaginary part. That is the noise of another run, and says nothing about this one.
  const result = main?.result.A?.[4] && virialFigure({ ...main, noise: undefined }, 4);
  const opening = main ? [parts.headlineOf(main)] : [];
  const page: Page = {
    title: 'The fourth virial coefficient of anyons',
    opening: [...opening, ...warnings.map(parts.warning)],
    sections: [
      ...(main ? [parts.resultSection(main.data, defaultAlphas(), wordingOf({}), result)] : []),
      parts.claimsSection(claims),
      parts.figuresSection('The twelve figures', twelve),
      parts.figuresSection('Further figures', further),
      ...(fits ? [fits.section] : []),
      parts.diagramsSection([2, 3, 4].flatMap((n) => partitionsOf(n))),
      {
        heading: 'Reproduce',
        blocks: [
          ...(main ? [parts.text(`${summaryOf(main.result, main.data.settings)[0]}.`)] : []),
          ...reproduction(runs, request, seed),
        ],
      },
    ],
  };
  return { page, figures: [...twelve, ...further], claims, seed, warnings };
}

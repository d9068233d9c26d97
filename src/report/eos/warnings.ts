// Warnings about the values that an equation of state shows.
import type { AnyEos } from '../../gas/eos/run';
import { someOf } from '../../values/list';
import { formatNumber, fractionText, labelText } from '../../values/number';
import { ROUNDING } from '../../values/parse';
import type { Format } from '../text/table';
import { shownPanelsOf, type EosView } from './layout';
import { axisOf, type StateAxis } from './panels';

/** "up to density 3.25", rounded towards the thin gas. */
export function reachText({ name }: StateAxis, reach: number): string {
  if (reach === 0 || reach === Infinity) return 'in the limit of a thin gas';
  const unit = 10 ** (Math.floor(Math.log10(reach)) - 3);
  return name === 'temperature'
    ? `down to ${name} ${formatNumber(unit * Math.ceil((reach / unit) * (1 - ROUNDING)))}`
    : `up to ${name} ${formatNumber(unit * Math.floor((reach / unit) * (1 + ROUNDING)))}`;
}

function atWorst(limits: readonly number[]): string {
  return new Set(limits).size > 1 ? ' at worst' : '';
}

/** Names the α of those that are `affected`, unless all are. */
function placeOf(affected: readonly AnyEos[], all: readonly AnyEos[]): string {
  if (affected.length === all.length) return '';
  return `at alpha ${someOf(affected.map(({ alpha }) => fractionText(alpha)))}, `;
}

function mostDilute({ name }: StateAxis, points: readonly number[]): number {
  return points.reduce((a, b) => (name === 'temperature' ? Math.max(a, b) : Math.min(a, b)));
}

function reachWarnings(results: readonly AnyEos[], view: EosView): string[] {
  const shortPanels = (result: AnyEos) =>
    shownPanelsOf(result, view).filter(({ curve, reliable }) => curve && reliable.includes(false));
  const affected = results.filter((result) => shortPanels(result).length > 0);
  if (affected.length === 0) return [];
  const axis = axisOf(results[0]);
  const panels = affected.flatMap(shortPanels);
  const reaches = panels.map(({ reach }) => reach!);
  const reach = reachText(axis, mostDilute(axis, reaches)) + atWorst(reaches);
  const names = [...new Set(panels.map(({ name }) => name))];
  const subject = names.length === 1 ? `the resummed ${names[0]} is` : 'some resummed values are';
  return [
    `${placeOf(affected, results)}${subject} reliable only ${reach}: quote what lies beyond only with its whole band`,
  ];
}

/** What to take in place of the plain series. Undefined where that series is not shown under its own name. */
function plainAdvice(first: AnyEos, view: EosView, format: Format): string | undefined {
  const [{ name, curve }] = shownPanelsOf(first, view);
  if (!curve) return 'use a lower density, or a run of a higher order';
  if (format === 'json')
    return `use ${name}.resummed.value in place of ${name}.value, and so for the others`;
  if (format !== 'csv' || (view.quantities && !view.compare)) return undefined;
  return `use the column ${name}_resummed in place of ${name}, and so for the others`;
}

function plainWarnings(results: readonly AnyEos[], view: EosView, format: Format): string[] {
  const affected = results.filter(({ reliable }) => reliable.includes(false));
  const advice = plainAdvice(results[0], view, format);
  if (affected.length === 0 || !advice) return [];
  const axis = axisOf(results[0]);
  const failures = affected.map((result) => {
    const unreliable = axisOf(result).points.filter((_, k) => !result.reliable[k]);
    return mostDilute(axis, unreliable);
  });
  const first = `${axis.name} ${labelText(mostDilute(axis, failures))}${atWorst(failures)}`;
  return [
    `${placeOf(affected, results)}the plain series stops being useful at ${first}: ${advice}`,
  ];
}

/** Each kind comes once, however many α there are. */
export function eosWarnings(results: readonly AnyEos[], view: EosView, format: Format): string[] {
  const ofResults = [...new Set(results.flatMap(({ warnings }) => warnings))].map((warning) => {
    const affected = results.filter(({ warnings }) => warnings.includes(warning));
    return placeOf(affected, results) + warning;
  });
  return [...ofResults, ...reachWarnings(results, view), ...plainWarnings(results, view, format)];
}

/** As the API and JSON give it. */
export function withWarnings(result: AnyEos, view: EosView): AnyEos {
  return { ...result, warnings: eosWarnings([result], view, 'json') };
}

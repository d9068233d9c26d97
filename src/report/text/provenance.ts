// How a result was made, and the command that repeats it.
import { isDeepStrictEqual } from 'node:util';
import type { MethodResult, Settings } from '../../runs/run';
import { sumOf } from '../../values/list';
import { flagsOf } from '../../values/options';
import { shellWords } from '../../values/shell';
import { reportOf } from '../methods';

/** A longer command would bury the result. */
const LONGEST_COMMAND = 1000;

/** The command names the system and the order, and leaves out the other defaults. */
export function commandOf(options: object, settings: Settings): string {
  const { method } = settings;
  const defaults = method.defaultOptionsOf(settings);
  const kept = reportOf(settings).explicitOptionsOf(options);
  const named = Object.entries(options).filter(
    ([name, value]) => kept.includes(name) || !isDeepStrictEqual(value, defaults[name]),
  );
  const flags = flagsOf(Object.fromEntries(named), method.options);
  return shellWords(['anyon-virial', method.command, ...flags]);
}

function repetitionOf(
  { options, streams, cpuSeconds }: MethodResult,
  settings: Settings,
): string[] {
  const { hasNothingToRepeat, shortened } = reportOf(settings);
  if (streams > 1) return [`Merged from ${streams} random streams`];
  if (hasNothingToRepeat(options)) return ['There is nothing to repeat'];
  const exact = commandOf(shortened(options), settings);
  if (exact.length <= LONGEST_COMMAND) return [`To repeat: ${exact}`];
  const time = `${Math.ceil(cpuSeconds)}s`;
  const rough = commandOf({ ...options, samples: undefined, time, threads: 1 }, settings);
  return [
    ...(rough.length <= LONGEST_COMMAND ? [`To repeat within the errors: ${rough}`] : []),
    'To repeat every digit, use the options that --format json prints',
  ];
}

/** A line for the build and the technique, one for the effort, and then how to repeat the run. */
export function summaryOf(result: MethodResult, settings: Settings): string[] {
  const { options, samples, cpuSeconds, engine, target, seed, version } = result;
  const build = `anyon-virial ${version}, ${engine} engine (${target})`;
  return [
    [build, ...reportOf(settings).techniqueOf(options), `seed ${seed}`].join(', '),
    `${sumOf(Object.values(samples)).toLocaleString('en-US')} samples in ${cpuSeconds.toFixed(1)} CPU seconds`,
    ...repetitionOf(result, settings),
  ];
}

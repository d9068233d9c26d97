// Every method, by the name that its run files have. Add a new one here, and the compiler lists each table that lacks it.
import type { Analysis, Method } from '../runs/run';
import { STATISTICS, STATISTICS_OPTIONS } from '../systems/statistics/table';
import { CLUSTER_EXPANSION } from './cluster/method';
import { THERMAL_PATHS } from './thermal/method';
import { TRIAL_STATES } from './trial/method';
import { TWISTED_PATHS } from './twisted/method';

export const METHODS = {
  'cluster-expansion': CLUSTER_EXPANSION,
  'thermal-paths': THERMAL_PATHS,
  'twisted-paths': TWISTED_PATHS,
  'trial-states': TRIAL_STATES,
};

export type MethodName = keyof typeof METHODS;
export type RunOf<Name extends MethodName> = Parameters<(typeof METHODS)[Name]['snapshotOf']>[0];
export type ResultOf<Name extends MethodName> = Name extends unknown
  ? (typeof METHODS)[Name] extends Analysis<RunOf<Name>, infer Found>
    ? Found
    : never
  : never;
export type AnyResult = ResultOf<MethodName>;

export const ALL_METHODS: readonly Method[] = Object.values(METHODS);

/** The options that set up a system, which only the commands that sample take. */
export const SYSTEM_OPTION_NAMES = [
  ...Object.keys(STATISTICS_OPTIONS),
  ...new Set(ALL_METHODS.flatMap(({ confinementOptions }) => confinementOptions)),
];

/** What an option sets up, and the methods that take it. Undefined if it sets up no system. */
export function ownersOfOption(option: string): { noun: string; methods: Method[] } | undefined {
  const confined = ALL_METHODS.filter((method) => method.confinementOptions.includes(option));
  if (confined.length > 0) return { noun: confined[0].noun, methods: confined };
  const [name, kind] =
    Object.entries(STATISTICS).find(([, { options }]) => Object.hasOwn(options, option)) ?? [];
  const takes = ({ systems }: Method): boolean =>
    systems.some(({ statistics }) => statistics === name);
  return kind && { noun: kind.noun, methods: ALL_METHODS.filter(takes) };
}

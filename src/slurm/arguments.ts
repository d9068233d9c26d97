// Reads the arguments that the user passes on to sbatch, and chooses those of the two jobs.
import { durationText } from '../values/time';

/** One option: its long name as typed, which sbatch lets users shorten, and its words. */
export interface Argument {
  name: string;
  value: string;
  words: string[];
}

// prettier-ignore
const LONG_NAMES: Record<string, string> = {
  A: 'account', a: 'array', C: 'constraint', c: 'cpus-per-task', M: 'clusters', p: 'partition',
  Q: 'quiet', q: 'qos', t: 'time',
};

/** What lets a job run at all, and the variables by which sbatch also takes it. */
// prettier-ignore
const FOR_MERGE = [
  'account', 'partition', 'qos', 'reservation', 'constraint', 'wckey', 'clusters', 'export',
  'export-file', 'get-user-env', 'uid', 'gid', 'mcs-label', 'container', 'comment',
];
const MERGE_VARIABLE =
  /^SBATCH_(ACCOUNT|PARTITION|QOS|RESERVATION|CONSTRAINT|WCKEY|CLUSTERS|EXPORT|GET_USER_ENV|CONTAINER)$/;

/** For starting, the last save and a slow file system. */
const LEAST_MARGIN_SECONDS = 30;
const MARGIN_SECONDS = 120;

/** A word that is no option is the value of the one before, as sbatch is given nothing else. */
export function argumentsOf(words: readonly string[]): Argument[] {
  const found: Argument[] = [];
  // Flags that take no value may share a dash with what follows them.
  const apart = words.flatMap((word) => {
    const [, flags, rest] = /^-([HOQvW]+)(.*)$/s.exec(word) ?? [];
    return flags ? [...flags, ...(rest ? [rest] : [])].map((part) => `-${part}`) : word;
  });
  for (const word of apart) {
    const [, long, longValue, short, shortValue] = /^--([^=]+)=?(.*)$|^-(.)(.*)$/s.exec(word) ?? [];
    const last = found.at(-1);
    if (long || short) {
      found.push({
        name: long ?? LONG_NAMES[short] ?? `-${short}`,
        value: longValue ?? shortValue,
        words: [word],
      });
    } else if (last) {
      last.value = word;
      last.words.push(word);
    }
  }
  return found;
}

export function isNamed({ name }: Argument, ...wanted: string[]): boolean {
  return name.length >= 3 && wanted.some((whole) => whole.startsWith(name));
}

/** Slurm's minutes, m:s, h:m:s, d-h, d-h:m and d-h:m:s. 0 is no limit. */
function secondsOf(limit: string): number {
  const [days, clock] = limit.includes('-') ? limit.split('-') : [undefined, limit];
  const parts = clock.split(':').map(Number);
  const first = days !== undefined || parts.length === 3 ? 3600 : 60;
  return (
    parts.reduce((sum, part, i) => sum + (part * first) / 60 ** i, 86400 * Number(days ?? 0)) ||
    Infinity
  );
}

function limitOf(given: readonly Argument[]): string | undefined {
  return (
    given.findLast((argument) => isNamed(argument, 'time'))?.value ?? process.env.SBATCH_TIMELIMIT
  );
}

const inMinutes = (seconds: number): string => `--time=${Math.ceil(seconds / 60)}`;

/** Ours come first, as sbatch takes the later of two settings. */
export function arrayArguments(
  given: readonly Argument[],
  { seconds, threads }: { seconds: number; threads?: number },
): { words: string[]; warnings: string[] } {
  const limit = limitOf(given);
  const setsCpus =
    given.some(
      (argument) => isNamed(argument, 'tres-per-task') && /(^|,)cpu[=:]/.test(argument.value),
    ) ||
    given.some(({ name }) => name.startsWith('cpus-per-g')) ||
    /(^|,)cpu[=:]/.test(process.env.SBATCH_TRES_PER_TASK ?? '');
  const isTooShort =
    limit !== undefined && seconds < Infinity && secondsOf(limit) < seconds + LEAST_MARGIN_SECONDS;
  return {
    words: [
      ...(threads && !setsCpus ? [`--cpus-per-task=${threads}`] : []),
      ...(limit === undefined && seconds < Infinity
        ? [inMinutes(1.02 * seconds + MARGIN_SECONDS)]
        : []),
      // With --quiet sbatch would not print the job's id.
      ...given.filter((argument) => !isNamed(argument, 'quiet')).flatMap(({ words }) => words),
    ],
    warnings: isTooShort
      ? [
          `Slurm's time limit ${limit} is too short for a run of ${durationText(seconds)}, so the tasks will be stopped early: leave the limit out`,
        ]
      : [],
  };
}

/** `cluster` is where the array went, if sbatch named one. */
export function mergeArguments(
  given: readonly Argument[],
  jobs: number,
  cluster?: string,
): string[] {
  const kept = given.filter(
    (argument) => isNamed(argument, ...FOR_MERGE) && !(cluster && isNamed(argument, 'clusters')),
  );
  // A limit that the array may have is one that the partition allows.
  const seconds = Math.min(600 + 3 * jobs, secondsOf(limitOf(given) ?? '0'));
  return [
    ...kept.flatMap(({ words }) => words),
    ...(cluster ? [`--clusters=${cluster}`] : []),
    inMinutes(seconds),
    '--cpus-per-task=1',
  ];
}

export function mergeEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !name.startsWith('SBATCH_') || MERGE_VARIABLE.test(name),
    ),
  );
}

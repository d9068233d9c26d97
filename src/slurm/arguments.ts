// Reads the arguments that the user passes on to sbatch, and chooses those of the two jobs.
import { InputError, refuse } from '../values/errors';
import { secondsOfLimit, timeOption, type Timing } from './time';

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

/** The options without which a job may not run at all, so the merge job gets them too. sbatch also reads them from variables. */
// prettier-ignore
const FOR_MERGE = [
  'account', 'partition', 'qos', 'reservation', 'constraint', 'wckey', 'clusters', 'export',
  'export-file', 'get-user-env', 'uid', 'gid', 'mcs-label', 'container', 'comment',
];
const MERGE_VARIABLE =
  /^SBATCH_(ACCOUNT|PARTITION|QOS|RESERVATION|CONSTRAINT|WCKEY|CLUSTERS|EXPORT|GET_USER_ENV|CONTAINER)$/;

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
      const name = long ?? LONG_NAMES[short] ?? `-${short}`;
      found.push({ name, value: longValue ?? shortValue, words: [word] });
    } else if (last) {
      last.value = word;
      last.words.push(word);
    }
  }
  return found;
}

function isNamed({ name }: Argument, ...wanted: string[]): boolean {
  return name.length >= 3 && wanted.some((whole) => whole.startsWith(name));
}

export function parseSbatchArguments(value: unknown): string[] {
  const isWord = (word: unknown): boolean => typeof word === 'string' && !word.includes('\0');
  if (!Array.isArray(value) || !Array.from(value).every(isWord)) {
    refuse('sbatch', 'an array of strings', value);
  }
  const words: string[] = value;
  const taken = argumentsOf(words).find((argument) => isNamed(argument, 'array', 'wrap'));
  if (taken) {
    throw new InputError(
      `submit sets the array and its script, so sbatch cannot take ${taken.words[0]}: see jobs and max-running`,
    );
  }
  if (words.length > 0 && !words[0].startsWith('-')) {
    refuse("sbatch's first argument", 'an option such as --time=1:00:00', words[0]);
  }
  return words;
}

function valueOf(given: readonly Argument[], name: string): string | undefined {
  return given.findLast((argument) => isNamed(argument, name))?.value;
}

/** The time limit that the user gave to sbatch. */
export function limitOf(given: readonly Argument[]): string | undefined {
  return valueOf(given, 'time') ?? process.env.SBATCH_TIMELIMIT;
}

export function clustersOf(given: readonly Argument[]): string | undefined {
  return valueOf(given, 'clusters') ?? process.env.SBATCH_CLUSTERS;
}

export function timeMinOf(given: readonly Argument[]): string | undefined {
  const others = given.filter((argument) => !isNamed(argument, 'time'));
  return valueOf(others, 'time-min');
}

/** The memory that the user has asked for, in any of the three ways that exclude each other. */
export function requestedRamOf(
  given: readonly Argument[],
): { megabytesOfOneCpu: number } | undefined {
  const { SBATCH_MEM_PER_NODE, SBATCH_MEM_PER_CPU, SBATCH_MEM_PER_GPU } = process.env;
  const argument = given.findLast(({ name }) => name === 'mem' || name.startsWith('mem-per-'));
  if (argument?.name.startsWith('mem-per-g')) return { megabytesOfOneCpu: 0 };
  const size = argument?.value ?? (SBATCH_MEM_PER_NODE || SBATCH_MEM_PER_CPU);
  if (size) return { megabytesOfOneCpu: megabytesOf(size) };
  return SBATCH_MEM_PER_GPU ? { megabytesOfOneCpu: 0 } : undefined;
}

/** Slurm's sizes, such as 500, 8G or 1TB. 0 is all the memory of a node. */
function megabytesOf(size: string): number {
  const [, count, unit] = /^(\d+)([KMGT]?)/.exec(size.toUpperCase()) ?? [];
  // sbatch will refuse it.
  if (count === undefined) return 0;
  const power = 'KMGT'.indexOf(unit || 'M') - 1;
  return Math.ceil(Number(count) * 1024 ** power) || Infinity;
}

/** Whether each task gets a whole node. With a value such as `user`, it may share one. */
export function isExclusive(given: readonly Argument[]): boolean {
  const value = valueOf(given, 'exclusive') ?? process.env.SBATCH_EXCLUSIVE;
  return value === '' || value === 'exclusive';
}

/** The numbers of CPUs in options that sbatch refuses beside --cpus-per-task. */
function rivalCpuCounts(given: readonly Argument[]): string[] {
  const { SBATCH_CPUS_PER_GPU, SBATCH_TRES_PER_TASK = '' } = process.env;
  const perTask = given.filter((argument) => isNamed(argument, 'tres-per-task'));
  const resources = [SBATCH_TRES_PER_TASK, ...perTask.map(({ value }) => value)];
  return [
    ...(SBATCH_CPUS_PER_GPU ? [SBATCH_CPUS_PER_GPU] : []),
    ...given.filter(({ name }) => name.startsWith('cpus-per-g')).map(({ value }) => value),
    ...resources.flatMap((list) => /(?:^|,)cpu[=:](\d*)/.exec(list)?.[1] ?? []),
  ];
}

/** The most CPUs that the user's settings name for a task. */
export function cpusOf(given: readonly Argument[]): number {
  const plain = given.filter((argument) => isNamed(argument, 'cpus-per-task', 'mincpus'));
  const counts = [...plain.map(({ value }) => value), ...rivalCpuCounts(given)];
  return Math.max(1, ...counts.map(Number).filter(Number.isInteger));
}

/** Ours come first, as sbatch takes the later of two settings. */
export function arrayArguments(
  given: readonly Argument[],
  timing: Timing,
  threads?: number,
): string[] {
  return [
    ...(threads && rivalCpuCounts(given).length === 0 ? [`--cpus-per-task=${threads}`] : []),
    ...timing.words,
    // With --quiet sbatch would not print the job's id.
    ...given.filter((argument) => !isNamed(argument, 'quiet')).flatMap(({ words }) => words),
  ];
}

/** Submitted from inside another job, the tasks would inherit its number of CPUs. */
export function arrayEnvironment(): Record<string, string | undefined> {
  return { ...process.env, SLURM_CPUS_PER_TASK: undefined };
}

/** `cluster` is where the array went, if sbatch named one, and `longest` its partition's limit. */
export function mergeArguments(
  given: readonly Argument[],
  jobs: number,
  longest: number,
  cluster?: string,
): string[] {
  const kept = given.filter(
    (argument) => isNamed(argument, ...FOR_MERGE) && !(cluster && isNamed(argument, 'clusters')),
  );
  // A limit that the array may have is one that the QOS allows.
  const seconds = Math.min(600 + 3 * jobs, longest, secondsOfLimit(limitOf(given) ?? '0'));
  return [
    ...kept.flatMap(({ words }) => words),
    ...(cluster ? [`--clusters=${cluster}`] : []),
    timeOption(seconds),
    '--cpus-per-task=1',
  ];
}

export function mergeEnvironment(): Record<string, string | undefined> {
  const isKept = (name: string): boolean =>
    !name.startsWith('SBATCH_') || MERGE_VARIABLE.test(name);
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => isKept(name)));
}

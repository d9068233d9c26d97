import { join } from 'node:path';
import { EFFORT_OPTIONS, type Effort } from '../runs/options';
import { flagsOf, writeOptions } from '../values/options';
import { PACKAGE_ROOT, resolverFlags } from '../values/package';
import { shellWords } from '../values/shell';
import type { Ram } from './ram';

export const JOB_FILES = {
  task: { script: 'task.sh', log: 'task-%a.log' },
  merge: { script: 'merge.sh', log: 'merge.log' },
};
export const MERGED_FILE = 'all.json';
export const TASK_FILE = /^task-(\d+)\.json$/;
export const DONE_MARK = /^task-\d+\.done$/;

export interface JobArray {
  /** An absolute path. */
  folder: string;
  jobs: number;
  /** Task j draws stream `firstStream` + j. */
  firstStream: number;
  /** The flags of `command` that all tasks share, except the time. */
  runFlags: string[];
  command: string;
  /** The flags of `merge` that choose how to print the result. */
  reportFlags: string[];
}

/**
 * sbatch's option for a log. Slurm expands % in the folder too, and nothing in a path with a
 * backslash, where the tasks then share one log.
 */
export function logOption(folder: string, pattern: string): string {
  const text = folder.replace(folder.includes('\\') ? /\\/g : /%/g, '$&$&');
  return `--output=${text}/${pattern}`;
}

/** Full paths, since a batch job may not have the variables of the shell that submitted it. */
function program(): string {
  const main = join(PACKAGE_ROOT, 'dist', 'cli', 'main.js');
  return shellWords([process.execPath, ...resolverFlags(), main]);
}

/** Of two such options the later counts, so the user's NODE_OPTIONS still decide. */
function heapLine({ heapMegabytes }: Ram): string {
  return `export NODE_OPTIONS="--max-old-space-size=${heapMegabytes} \${NODE_OPTIONS:-}"`;
}

function threadLimitLines({ mostThreads }: Ram): string {
  if (mostThreads === undefined) return '';
  return `# The memory that was asked for holds no more.
if [ "$threads" -gt ${mostThreads} ]; then threads=${mostThreads}; fi
`;
}

// sbatch does not read #SBATCH lines as a shell would, so no text of the user's goes into one.

export function taskScript(
  { folder, firstStream, command, runFlags }: JobArray,
  seconds: number,
  ram: Ram,
): string {
  const flags = [...runFlags, ...flagsOf(writeOptions<Effort>({ seconds }, EFFORT_OPTIONS))];
  return `#!/bin/sh
#SBATCH --job-name=anyon-virial
#SBATCH --open-mode=append
#SBATCH --requeue
set -eu
cd ${shellWords([folder])}
task=$SLURM_ARRAY_TASK_ID
# Slurm sets the first only where the CPUs were asked for by the task.
threads=\${SLURM_CPUS_PER_TASK:-\${SLURM_CPUS_ON_NODE:-1}}
${threadLimitLines(ram)}${heapLine(ram)}

# Slurm signals the run too. This shell waits for it to save, or Slurm would kill it.
trap : TERM INT HUP QUIT USR1 USR2 XCPU ALRM
${program()} ${command} ${shellWords(flags)} \\
  --stream "$((${firstStream} + task))" --threads "$threads" --out "task-$task.json"
: > "task-$task.done"
`;
}

export function mergeScript({ folder, jobs, reportFlags }: JobArray, ram: Ram): string {
  return `#!/bin/sh
#SBATCH --job-name=anyon-virial-merge
set -eu
cd ${shellWords([folder])}

task=0
finished=0
while [ "$task" -lt ${jobs} ]; do
  if [ ! -e "task-$task.json" ]; then
    echo "task $task did not finish, and left no run file" >&2
  elif [ ! -e "task-$task.done" ]; then
    echo "task $task did not finish; its last checkpoint is merged" >&2
  else
    finished=$((finished + 1))
  fi
  task=$((task + 1))
done
echo "$finished of ${jobs} tasks finished" >&2

set -- task-*.json
if [ ! -e "$1" ]; then
  echo "there is nothing to merge" >&2
  exit 1
fi
# The merged file may have been resumed, and then holds samples that no task has.
if [ -e ${MERGED_FILE} ]; then set -- "$@" ${MERGED_FILE}; fi
${heapLine(ram)}
exec ${program()} merge "$@" ${shellWords(['--out', MERGED_FILE, ...reportFlags])}
`;
}

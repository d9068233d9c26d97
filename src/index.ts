export { InputError } from './errors';
export { info, type Info } from './run/info';
export { iterate } from './run/iterate';
export type { RunOptions } from './run/options';
export type { Progress } from './run/progress';
export type { Estimate, Result } from './run/result';
export { run, type RunResult } from './run/run';

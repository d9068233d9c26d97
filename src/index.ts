import { nodeFault } from './values/package';

export type { EosResult } from './analysis/eos/eos';
export type { FitResult } from './analysis/fit/result';
export type { Estimate, Result } from './analysis/result';
export { diagrams, type DiagramsOptions, type DiagramsResult } from './api/diagrams';
export { eos, type EosOptions } from './api/eos';
export { fit, type FitOptions } from './api/fit';
export { info, type Info } from './api/info';
export { iterate } from './api/iterate';
export { merge, type MergeOptions, type MergeResult } from './api/merge';
export type { Progress, RunOptions, ViewOptions } from './api/options';
export { paper, type PaperOptions } from './api/paper';
export { report, type ReportOptions } from './api/report';
export { run, type RunResult } from './api/run';
export { show } from './api/show';
export { submit, type SubmitOptions } from './api/submit';
export { table, type TableOptions } from './api/table';
export { theory } from './api/theory';
export type { PaperResult } from './paper/output';
export type { PaperProgress } from './paper/sampling';
export type { Claim } from './report/claims';
export type { SlurmJob, Submission } from './slurm/submit';
export type { Consistency } from './store/merge/consistency';
export { InputError } from './values/errors';

const fault = nodeFault();
if (fault) throw new Error(fault);

import { execFileSync } from 'node:child_process';
import { mean } from './sampling';

export interface Measurement {
  /** Variance × CPU seconds, as a mean over α. */
  cost: number;
  megabytes: number;
}

/** Calls a function of the build in `folder` in a process of its own, whose whole CPU time counts. `errors` is their path in the result. `target` takes the place of the fastest CPU target. */
export function measureProcess(
  folder: string,
  name: string,
  options: object,
  errors: string,
  target?: string,
): Measurement {
  const retarget = `require(process.argv[1] + '/dist/engine/native').loadAddon().targets = () => ['${target}'];`;
  const script = `${target ? retarget : ''} require(process.argv[1]).${name}(${JSON.stringify(options)}).then((result) =>
    console.log(JSON.stringify([result.${errors}, process.resourceUsage()])))`;
  const [found, usage]: [(number | null)[], NodeJS.ResourceUsage] = JSON.parse(
    execFileSync(process.execPath, ['-e', script, folder], { encoding: 'utf8' }),
  );
  const seconds = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  return {
    cost: mean(found.map((error) => (error ?? Infinity) ** 2)) * seconds,
    megabytes: usage.maxRSS / 1024,
  };
}

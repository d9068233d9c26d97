// npx tsc -p bench && node .bench/trial/main.js [speed | coverage]
import { printTrialCoverage } from './coverage';
import { printTrialSpeed } from './speed';

async function main(only: string | undefined): Promise<void> {
  if (only !== 'coverage') await printTrialSpeed();
  if (only !== 'speed') await printTrialCoverage();
}

void main(process.argv[2]);

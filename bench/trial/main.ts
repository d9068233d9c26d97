// npx tsc -p bench && node .bench/trial/main.js [speed | pulls | ends]
import { printTrialCoverage } from './coverage';
import { printRangeEnds } from './ends';
import { printTrialSpeed } from './speed';

const PARTS = { speed: printTrialSpeed, pulls: printTrialCoverage, ends: printRangeEnds };

async function main(only: string | undefined): Promise<void> {
  for (const [name, print] of Object.entries(PARTS)) if ((only ?? name) === name) await print();
}

void main(process.argv[2]);

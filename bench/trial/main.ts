// npx tsc -p bench && node .bench/trial/main.js [speed | searches | pulls | ends | coverage | shipped | between]
import { printEnergyCoverage, printShippedCoverage } from './coverage';
import { printRangeEnds } from './ends';
import { printInterpolation } from './gas';
import { printTrialPulls } from './pulls';
import { printSearches } from './searches';
import { printTrialSpeed } from './speed';

const PARTS = {
  speed: printTrialSpeed,
  searches: printSearches,
  pulls: printTrialPulls,
  ends: printRangeEnds,
  coverage: printEnergyCoverage,
  shipped: printShippedCoverage,
  between: printInterpolation,
};

async function main(only: string | undefined): Promise<void> {
  for (const [name, print] of Object.entries(PARTS)) if ((only ?? name) === name) await print();
}

void main(process.argv[2]);

import { EOS_OPTIONS, isAtZeroTemperature, readEosCall, type EosCall } from '../../api/options/eos';
import type { Format } from '../../report/text/table';
import type { Subcommand } from '../options';
import { warn } from '../output';

async function printZeroTemperature(call: EosCall, format: Format): Promise<void> {
  const { zeroTemperatureEquationsFor } = await import('../../api/zero-temperature');
  const { renderZeroTemperature } = await import('../../report/zero-temperature/text');
  const { results, view, drawPlot } = await zeroTemperatureEquationsFor(call);
  process.stdout.write(renderZeroTemperature(results, view, format));
  await drawPlot();
}

async function printWarmGas(call: EosCall, format: Format): Promise<void> {
  const { equationsFor } = await import('../../api/eos');
  const { renderEos } = await import('../../report/eos/text');
  const { eosWarnings } = await import('../../report/eos/warnings');
  const givesEveryQuantity = format === 'json' || format === 'csv';
  const { results, view, drawPlot } = await equationsFor(call, givesEveryQuantity);
  process.stdout.write(renderEos(results, view, format));
  eosWarnings(results, view, format).forEach(warn);
  await drawPlot();
}

export const SUBCOMMAND: Subcommand = {
  description: 'give the equation of state at one α or at several',
  options: EOS_OPTIONS,
  async action({ options, format }) {
    const call = readEosCall(options);
    await (isAtZeroTemperature(call) ? printZeroTemperature : printWarmGas)(call, format);
  },
};

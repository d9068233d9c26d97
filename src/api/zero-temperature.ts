// What `eos` does at temperature 0.
import type { ZeroTemperatureEos } from '../gas/zero-temperature/eos';
import type { ZeroTemperatureView } from '../report/zero-temperature/layout';
import { readClouds } from '../store/shipped';
import type { EosCall } from './options/eos';
import { parseZeroTemperatureOptions } from './options/zero-temperature';
import { checkPlot, writePlot } from './plot';

export async function zeroTemperatureEquationsFor(call: EosCall): Promise<{
  results: ZeroTemperatureEos[];
  view: ZeroTemperatureView;
  drawPlot(): Promise<void>;
}> {
  const { alphas: chosen, view } = parseZeroTemperatureOptions(call);
  await checkPlot(call.plot);
  // Loaded late, as it brings a matrix library.
  const { zeroTemperatureGas } = await import('../gas/zero-temperature/eos');
  const clouds = readClouds();
  const steps = clouds.length + 1;
  const alphas = chosen ?? Array.from({ length: steps + 1 }, (_, k) => k / steps);
  const gasAt = zeroTemperatureGas(clouds);
  const drawPlot = async (): Promise<void> => {
    if (!call.plot) return;
    const { zeroTemperatureSheet } = await import('../report/zero-temperature/figure');
    await writePlot(call.plot, zeroTemperatureSheet(gasAt, alphas, view));
  };
  return { results: alphas.map(gasAt), view, drawPlot };
}

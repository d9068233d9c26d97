// What eos prints.
import { expect, test } from 'vitest';
import { equationsFor } from '../../src/api/eos';
import { readEosCall } from '../../src/api/options/eos';
import { eos, run } from '../../src/index';
import { eosSheet } from '../../src/report/eos/figure';
import { renderEos } from '../../src/report/eos/text';
import { eosWarnings } from '../../src/report/eos/warnings';

async function printed(options, format = 'table') {
  const { results, view } = await equationsFor(readEosCall(options));
  return { text: renderEos(results, view, format), warnings: eosWarnings(results, view, format) };
}

const cellsOf = (text, start) =>
  text
    .split('\n')
    .find((line) => line.startsWith(start))
    .split(/\s{2,}/);

test('the default is one table on one screen, with no warning', async () => {
  const { text, warnings } = await printed({ alpha: '1/3' });
  const lines = text.trimEnd().split('\n');
  expect(lines).toHaveLength(26);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(100);
  expect(warnings).toEqual([]);
});

test('the brackets hold the whole band, and each value has its own verdict', async () => {
  const { text, warnings } = await printed({ alpha: '1/3', density: 4 });
  expect(cellsOf(text, '4 ')).toEqual([
    '4',
    '1.60(3)*',
    '2.36(4)*',
    '0.84(2)',
    '0.64(7)*',
    '0.39(2)*',
  ]);
  expect(text).toMatch(/^\* Not reliable/m);
  expect(warnings).toEqual([expect.stringContaining('reliable only up to density 3.15 at worst')]);
  expect((await printed({ alpha: '1/3', density: 4, quantities: 'entropy' })).warnings).toEqual([]);
});

test('a limit is rounded to where the value is reliable', async () => {
  const { warnings } = await printed({ alpha: 0.5, temperature: 0.2564, quantities: 'pressure' });
  expect(warnings).toEqual([expect.stringContaining('down to temperature 0.2565:')]);
});

test('an α that a loop has rounded has the reach of the α that was meant', async () => {
  const [rounded, meant] = await eos({ alpha: [0.49999999999999994, 0.5] });
  expect(rounded.reach).toEqual(meant.reach);
});

test('dense bosons have their exact compressibility, and a range of one α gives a list', async () => {
  const [{ compressibility }] = await eos({ alpha: '0:0:0.1', density: 700 });
  expect(compressibility.resummed.value[0] / (Math.exp(700) / 700)).toBeCloseTo(1, 10);
  expect([compressibility.resummed.error, compressibility.resummed.truncation]).toEqual([[0], [0]]);
});

test('compare adds the other models, as far as they go', async () => {
  const { text } = await printed({
    alpha: 0.5,
    density: [1, 3.5],
    quantities: 'heat-capacity',
    compare: true,
  });
  expect(cellsOf(text, 'ρλ²')).toEqual([
    'ρλ²',
    'resummed',
    'plain series',
    'exclusion',
    'average field',
  ]);
  expect(cellsOf(text, '1 ')).toHaveLength(5);
  expect(cellsOf(text, '3.5 ')).toEqual(['3.5', '0.71(3)', '3(5)*', '0.75226739']);
});

test('the average field has its truncation in brackets, unless it is exact', async () => {
  const options = { density: 2, quantities: 'heatCapacity', compare: true };
  // To all orders it is 0.8036.
  expect(cellsOf((await printed({ ...options, alpha: 0.15 })).text, '2 ').at(-1)).toBe('0.807(7)');
  expect((await printed({ ...options, alpha: 0.15 }, 'latex')).text).toContain('$0.807(7)$');
  const [, fermions, , , averageField] = cellsOf(
    (await printed({ ...options, alpha: 1 })).text,
    '2 ',
  );
  expect([fermions, averageField]).toEqual(['0.90085928', '0.90085928']);
});

test.each([{}, { quantities: 'entropy', compare: true }])(
  'with %j, CSV has the truncation of the average field',
  async (view) => {
    const options = { alpha: 0.15, trap: true, fugacity: 1 };
    const { text } = await printed({ ...options, ...view }, 'csv');
    const [names, fields] = text.split('\n').map((line) => line.split(','));
    const field = fields[names.indexOf('entropy_averageFieldTruncation')];
    expect(Number(field)).toBe((await eos(options)).entropy.averageFieldTruncation[0]);
  },
);

test.each([[[2]], [[1, 2]]])(
  'at the densities %j each drawn series has its band',
  async (density) => {
    const options = { alpha: 0.15, density, quantities: 'heatCapacity', compare: true };
    const { results, view } = await equationsFor(readEosCall(options));
    const [{ series }] = eosSheet(results, view).charts;
    const bandOf = (name) => series.find((own) => own.name === name).points.at(-1).error;
    expect(bandOf('Average field')).toBeCloseTo(0.007, 3);
    expect(bandOf('Plain series')).toBeCloseTo(0.03, 2);
    expect(bandOf('Exclusion')).toBe(0);
  },
);

test.each([
  ['csv', 'the column pressure_resummed in place of pressure'],
  ['json', 'pressure.resummed.value in place of pressure.value'],
])('%s warns of the plain series, and names the field to use', async (format, advice) => {
  const options = { alpha: 0.5, density: 3.5 };
  expect((await printed(options, format)).warnings).toEqual([expect.stringContaining(advice)]);
  expect((await printed(options)).warnings).toEqual([]);
});

test('many α give each warning once', async () => {
  const { warnings } = await printed({ alpha: '0:1:1/16', density: 4 }, 'csv');
  expect(warnings).toHaveLength(2);
  for (const warning of warnings) expect(warning.length).toBeLessThan(200);
});

test('CSV has the state, and then the columns of each quantity together', async () => {
  const quantities = 'pressure chemicalPotential energy entropy heatCapacity compressibility';
  const endings = [
    ...['', '_error', '_truncation'],
    ...['_resummed', '_resummed_error', '_resummed_truncation', '_resummed_reliable'],
    ...['_exclusion', '_averageField', '_averageFieldTruncation'],
  ];
  const named = quantities.split(' ').flatMap((name) => endings.map((ending) => name + ending));
  for (const [options, state] of [
    [{ alpha: 0.5, density: [0, 4] }, ['density']],
    [{ alpha: [0.5, 1] }, ['density']],
    [{ alpha: 0.5, temperature: 1 }, ['temperature', 'density']],
  ]) {
    const { text } = await printed(options, 'csv');
    expect(text.split('\n')[0].split(',')).toEqual(['alpha', ...state, 'reliable', ...named]);
    expect(text).not.toMatch(/NaN|Infinity/);
  }
});

test('with quantities, CSV has the state and each best value with its band', async () => {
  const { text, warnings } = await printed(
    { alpha: 0.5, temperature: 0.3, quantities: 'entropy,pressure' },
    'csv',
  );
  const gas = await eos({ alpha: 0.5, temperature: 0.3 });
  const best = ({ resummed: { value, error, truncation } }) => [
    value[0],
    Math.hypot(error[0], truncation[0]),
  ];
  expect(text.trimEnd().split('\n')).toEqual([
    'alpha,temperature,entropy_resummed,entropy_resummed_band,pressure_resummed,pressure_resummed_band',
    [0.5, 0.3, ...best(gas.entropy), ...best(gas.pressure)].join(),
  ]);
  expect(warnings).toEqual([]);
});

test('the heading names the last order that was used', async () => {
  const from = await run({ order: 6, alpha: 0.5, samples: 4096, seed: 1 });
  const { order, resummedOrder } = await eos({ alpha: 0.5, from });
  expect(order).toBe(6);
  expect(resummedOrder).toBeLessThan(6);
  expect((await printed({ alpha: 0.5, from })).text).toContain(
    `resummed up to A${resummedOrder}\n`,
  );
  expect((await printed({ alpha: 1 })).text).toContain('at α = 1, exact\n');
});

test('a mixture is reliable only where each species’ chemical potential is', async () => {
  const from = await run({ coupling: '2,1;1,0', order: 4, alpha: 0.5, samples: 4e4, seed: 1 });
  const gas = await eos({ alpha: 0.5, from, fractions: [0.999, 0.001], density: [0.5, 4] });
  expect(gas.heatCapacity.truncation[1]).toBeLessThan(0.05 * gas.heatCapacity.value[1]);
  expect(gas.chemicalPotential[1].truncation[1]).toBeGreaterThan(1);
  expect(gas.reliable).toEqual([true, false]);
});

test('fractions may be off by rounding, and a species with none has no column', async () => {
  const options = { alpha: 0.5, from: 'neutral-gas', density: 1 };
  const { text } = await printed({ ...options, fractions: [1 + 2e-16, -5.551115123125783e-17] });
  expect(cellsOf(text, 'ρλ²')).toEqual(['ρλ²', 'βP/ρ = βE/N', 'βμ of a', 'S/Nk', 'C/Nk']);
  await expect(eos({ ...options, fractions: '0.5,0.50000002' })).rejects.toThrow('not 1.00000002');
  await expect(eos({ ...options, fractions: '1,0', compare: true })).rejects.toThrow(
    'compare cannot serve',
  );
  await expect(
    eos({ alpha: 0.5, from: 'neutral-gas', fractions: '1,0', temperature: 1 }),
  ).rejects.toThrow('no single Fermi temperature');
});

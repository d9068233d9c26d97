// The option `plot`.
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseSource } from '../../src/api/source';
import { eos, merge, run, show, table, trap } from '../../src/index';
import { axisLayoutOf } from '../../src/report/chart/axis';
import { looksOf } from '../../src/report/chart/looks';
import { wordingOf } from '../../src/report/statistics/table';
import { readSource } from '../../src/store/file';
import { scratchFolder } from '../cli/support';

async function drawn(command, options = {}) {
  const plot = join(scratchFolder(), 'plot.svg');
  await command({ ...options, plot });
  const svg = readFileSync(plot, 'utf8');
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  const textsOf = (role) =>
    Array.from(svg.matchAll(new RegExp(`role-${role}".*?</g>`, 'g')), ([group]) =>
      Array.from(group.matchAll(/<text.*?<\/text>/g), ([text]) =>
        text.replace(/<.*?>|\u200b/g, ''),
      ),
    );
  const titles = textsOf('axis-title').flat();
  return {
    x: [...new Set(titles.filter((_, k) => k % 2 === 0))],
    y: titles.filter((_, k) => k % 2 === 1),
    ticks: textsOf('axis-label'),
    legend: textsOf('legend-label').flat(),
  };
}

test('eos has a panel for each quantity, and none repeats another', async () => {
  const { x, y, legend } = await drawn(eos, { alpha: 0.25 });
  expect(x).toEqual(['Density ρλ²']);
  expect(y.map((title) => title.split(' ')[0])).toEqual([
    'Pressure',
    'Chemical',
    'Entropy',
    'Heat',
    'Compressibility',
  ]);
  expect(legend).toEqual([]);
});

test('quantities choose the panels, and compare adds the other models', async () => {
  const options = {
    alpha: 0.5,
    temperature: '0.25:2:0.05',
    quantities: 'heatCapacity',
    compare: true,
  };
  const { x, y, ticks, legend } = await drawn(eos, options);
  expect([x, y]).toEqual([['Temperature T/TF'], ['Heat capacity C/Nk']]);
  expect(legend).toEqual(['Anyons', 'Exclusion', 'Plain series', 'Average field']);
  expect(Math.min(...ticks[1].map(Number))).toBeGreaterThan(0.5);
});

test('33 curves all have their entry in the legend', async () => {
  const { legend } = await drawn(eos, {
    alpha: '0:1:1/32',
    density: [0, 1],
    quantities: 'pressure',
    compare: true,
  });
  expect(legend.filter((entry) => entry.startsWith('α = '))).toHaveLength(33);
});

test('the compressibility of dense bosons is drawn as far as it is a number', async () => {
  const { y, ticks } = await drawn(eos, {
    alpha: 0,
    density: '0:1000:10',
    quantities: 'compressibility',
  });
  expect(y).toEqual(['Compressibility ∂ρ/∂(βP)']);
  expect(ticks[1].at(-1)).toMatch(/^10[²³]..$/);
});

test('a mixture’s curve is its interpolation, and not a line between the markers', async () => {
  const data = await readSource(parseSource('run', 'neutral-gas'));
  const result = await show('neutral-gas', { alpha: [0.1, 0.9] });
  const sheet = await wordingOf(result.options).gas.sheetOf(data, result);
  const [markers, curve] = sheet.charts[1].series.filter(({ name }) => name.startsWith('A₂,₁'));
  expect(markers.points.map(({ x }) => x)).toEqual([0.1, 0.9]);
  expect(Math.max(...curve.points.map(({ y }) => y))).toBeCloseTo(0.0314, 3);
});

test('one density and many α put α on the axis', async () => {
  expect((await drawn(eos, { alpha: '0:1:1/40', density: 1, quantities: 'pressure' })).x).toEqual([
    'α = θ/π',
  ]);
});

test('a species with no particles has no panel', async () => {
  const { y } = await drawn(eos, { alpha: 0.5, from: 'neutral-gas', fractions: [0, 1] });
  expect(y.filter((title) => title.startsWith('Chemical'))).toEqual(['Chemical potential βμ of b']);
});

test('fugacities over many decades get a logarithmic axis', async () => {
  const { ticks } = await drawn(eos, {
    alpha: 1,
    trap: true,
    fugacity: [0, 0.5, 100, 1e5, 1e10],
    quantities: 'energy',
  });
  expect(ticks[0]).toEqual(['1', '10²', '10⁴', '10⁶', '10⁸', '10¹⁰']);
});

test.each(['0:1e-3:1e-4', '1e-100', '0:1e-12:1e-13', '1,1.000001', '0:1e6:1e5'])(
  'at the densities %s every tick differs from the others',
  async (density) => {
    for (const labels of (await drawn(eos, { alpha: 0.5, density })).ticks) {
      expect(new Set(labels).size, String(labels)).toBe(labels.length);
      expect(labels.length).toBeGreaterThan(1);
      expect(Math.max(...labels.map((label) => label.length))).toBeLessThan(8);
    }
  },
);

test('what the ticks share moves into the title', () => {
  const { title, ticks, labels } = axisLayoutOf({ title: 'C', column: 'C' }, [1 - 3e-8, 1], 3);
  expect(title).toBe('C − 1\u2003[10⁻⁸]');
  expect(axisLayoutOf({ title: 'α = θ/π', column: 'alpha' }, [0.5, 0.5 + 2e-7], 3).title).toBe(
    'α − 0.5\u2003[10⁻⁷]',
  );
  expect(labels).toEqual(['−3', '−2', '−1', '0']);
  ticks.forEach((value, k) => expect(value).toBeCloseTo(1 + (k - 3) * 1e-8, 14));
});

test.each(['band', 'points'])(
  '33 curves of the style %s and a formula all look different',
  (style) => {
    const series = Array.from({ length: 33 }, (_, k) => ({ name: `${k}`, style, points: [] }));
    const looks = [
      ...looksOf([...series, { name: 'formula', style: 'curve', points: [] }]).values(),
    ];
    const seen = looks.map(
      ({ colour, dash, shape, hasLine }) => `${colour} ${hasLine ? dash : shape}`,
    );
    expect(new Set(seen).size).toBe(34);
  },
);

test('table, run, show and merge draw each coefficient against α', async () => {
  const symbols = ({ y }) => y.map((title) => title.slice(0, 2)).join(' ');
  const record = await drawn(table, { alpha: '1/3' });
  expect([record.x, symbols(record)]).toEqual([['α = θ/π'], 'A₂ A₃ A₄ A₅ A₆ A₇ A₈']);
  const out = join(scratchFolder(), 'run.json');
  const own = await drawn(run, { order: 3, alpha: 0.25, samples: 512, seed: 1, out });
  expect(symbols(own)).toBe('A₂ A₃');
  expect(await drawn((options) => show(out, options))).toEqual(own);
  expect(await drawn((options) => merge([out], options))).toEqual(own);
  expect((await drawn(run, { partition: '1+1+1', diagrams: true, samples: 512 })).y).toHaveLength(
    3,
  );
  expect((await drawn((options) => show('neutral-gas', options))).legend).toContain('A₃,₁ = A₁,₃');
});

test('a PDF has its font and no bitmap', async () => {
  const plot = join(scratchFolder(), 'plot.PDF');
  await eos({ alpha: 0.5, quantities: 'pressure', plot });
  const pdf = readFileSync(plot, 'latin1');
  expect(pdf).toMatch(/^%PDF-/);
  expect(pdf.match(/\/BaseFont \S+/g)).toEqual(Array(2).fill(expect.stringContaining('Arimo')));
  expect(pdf).toContain('/FontFile2');
  expect(pdf).not.toContain('/Subtype /Image');
});

test('a plot that cannot be written stops a run before it samples, and loses no result later', async () => {
  const folder = scratchFolder();
  const [out, plot] = [join(folder, 'run.json'), join(folder, 'plot.svg')];
  const result = await run({
    order: 3,
    time: 1,
    plot,
    onProgress: () => mkdirSync(plot, { recursive: true }),
  });
  expect(result.plotError).toContain('cannot write');
  expect(result.A[3].error[1]).toBeGreaterThan(0);
  await expect(run({ out, plot })).rejects.toThrow('it is a folder');
  expect(existsSync(out)).toBe(false);
  await expect(run({ out: plot, plot })).rejects.toThrow('would replace the run file');
});

test("a trap's energy over many decades has a logarithmic axis", async () => {
  const temperature = [0.1, 1, 100, 1e4, 1e6];
  const { ticks } = await drawn(trap, { particles: 2, temperature, alpha: '0:1:1/8' });
  expect(ticks[1]).toContain('10⁴');
});

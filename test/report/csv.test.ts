// A CSV that is copied on its own names its system, and each column has one type.

import { expect, test } from 'vitest';
import { equationsFor } from '../../src/api/eos';
import { readEosCall } from '../../src/api/options/eos';
import { settingsOf } from '../../src/api/source';
import { levels, run, table, trap } from '../../src/index';
import { renderEos } from '../../src/report/eos/text';
import { resultCsv } from '../../src/report/methods';
import { renderTable } from '../../src/report/text/table';
import { cli } from '../cli/support';

const csvOf = (result) => renderTable(resultCsv(result, settingsOf(result), {}), 'csv');

async function eosCsv(options) {
  const { results, view } = await equationsFor(readEosCall({ alpha: 0.25, ...options }));
  return renderEos(results, view, 'csv');
}

/** The distinct fields of a column. */
function fieldsOf(csv, name) {
  const [head, ...rows] = csv.trim().split('\n');
  const index = head.split(',').indexOf(name);
  return [...new Set(rows.map((row) => row.split(',')[index]))];
}

const MAKERS = {
  run: async (options) => csvOf(await run({ order: 2, ...options })),
  table: async (options) => csvOf(await table(options)),
  trap: async (options) => csvOf(await trap({ particles: 2, ...options })),
  levels: async (options) => csvOf(await levels({ particles: 2, ...options })),
  eos: (options) => eosCsv({ density: 1, ...options }),
  'eos with quantities': (options) => eosCsv({ density: 1, quantities: 'entropy', ...options }),
};

test.each(Object.keys(MAKERS))('%s names its model and its flavours', async (name) => {
  expect(fieldsOf(await MAKERS[name]({ model: 'fibonacci' }), 'model')).toEqual(['fibonacci']);
  expect(fieldsOf(await MAKERS[name]({ flavours: 3 }), 'flavours')).toEqual(['3']);
});

test('a mixture names its coupling, masses and fractions', async () => {
  const ofRun = await MAKERS.run({ charges: '1,-2', masses: '1,2', samples: 512, threads: 1 });
  expect(fieldsOf(ofRun, 'coupling')).toEqual(['[1 -2; -2 4]']);
  expect(fieldsOf(ofRun, 'masses')).toEqual(['[1 2]']);
  const ofEos = await MAKERS.eos({ from: 'neutral-gas', fractions: [0.25, 0.75] });
  expect(fieldsOf(ofEos, 'coupling')).toEqual(['[1 -1; -1 1]']);
  expect(fieldsOf(ofEos, 'fractions')).toEqual(['[0.25 0.75]']);
});

test('a multiplet is text, also where it has one row', async () => {
  const csv = await MAKERS.levels({ particles: 3, flavours: 2, alpha: 0 });
  expect(fieldsOf(csv, 'multiplet')).toEqual(['[3]', '[2 1]']);
});

test('diagrams name their partition, as text', () => {
  expect(fieldsOf(cli('diagrams', '3', '--format', 'csv').stdout, 'partition')).toEqual(['[3]']);
});

import { renderJson } from '../../values/json';
import type { Subcommand } from '../options';
import { warn } from '../output';

export const SUBCOMMAND: Subcommand = {
  description: 'show the version, engine, CPU target and threads',
  options: {},
  formats: ['table', 'json'],
  async action({ format }) {
    const { warning, ...facts } = (await import('../../api/info')).info();
    const lines = Object.entries(facts).map(([name, value]) => `${name.padEnd(9)}${value}\n`);
    process.stdout.write(format === 'json' ? renderJson({ ...facts, warning }) : lines.join(''));
    if (warning) warn(warning);
  },
};

// Options that several functions share, beside those of runs/options.ts.
import { extname } from 'node:path';
import { ownersOfOption } from '../../methods/table';
import { PICTURE_FORMATS, type PictureFormat } from '../../report/pictures';
import { parseModel } from '../../systems/statistics/model';
import type { ModelName } from '../../theory/models';
import { InputError, refuse } from '../../values/errors';
import {
  checkOptions,
  parseFlag,
  readOptions,
  type Option,
  type Options,
} from '../../values/options';
import { parsePath } from '../../values/paths';

export interface Plot {
  path: string;
  format: PictureFormat;
}

export interface CallControl {
  signal: AbortSignal;
  onProgress(progress: never): unknown;
}

export function switchOption<Name extends string>(
  name: Name,
  help: string,
): Option<Record<Name, boolean>> {
  return { help, read: (value) => ({ [name]: parseFlag(name, value) }) as Record<Name, boolean> };
}

export function outOption(
  value: string,
  help: string,
  isRequired = false,
): Option<{ out: string }> {
  return { value, help, isRequired, read: (path) => ({ out: parsePath('out', path) }) };
}

export function plotOption(subject: string): Option<{ plot: Plot }> {
  return {
    value: '<file>',
    help: `draw ${subject}, as .svg, .png or .pdf`,
    read(value) {
      const path = parsePath('plot', value);
      const format = PICTURE_FORMATS.find((known) => `.${known}` === extname(path).toLowerCase());
      return format
        ? { plot: { path, format } }
        : refuse('plot', 'a .svg, .png or .pdf file', value);
    },
  };
}

/** For a function that reads a shipped run. */
export const SHIPPED_MODEL_OPTIONS: Options<{ model: ModelName }> = {
  model: {
    value: '<name>',
    help: 'non-abelian anyons: ising or fibonacci. α is then an extra phase: any number, modulo 2 (default: 0)',
    excludes: ['from'],
    read: (value) => ({ model: parseModel(value) }),
  },
};

export const CONTROL_OPTIONS: Options<CallControl> = {
  signal: {
    read: (signal) =>
      signal instanceof AbortSignal ? { signal } : refuse('signal', 'an AbortSignal', signal),
  },
  onProgress: {
    read(value) {
      if (typeof value !== 'function') refuse('onProgress', 'a function', value);
      return { onProgress: value as CallControl['onProgress'] };
    },
  },
};

/** If the option sets up a system, refuses it and names the commands that take it. */
export function refuseSystemOption(name: string): void {
  const owners = ownersOfOption(name);
  if (!owners) return;
  const commands = owners.methods.map(({ command }) => command).join(', ');
  throw new InputError(
    `${name} sets up ${owners.noun}: give it to ${commands} or submit. Other commands take the system from the run file that they read`,
  );
}

export function checkCall(options: unknown, table: Options): Record<string, unknown> {
  const names = typeof options === 'object' && options !== null ? Object.keys(options) : [];
  for (const name of names) if (!Object.hasOwn(table, name)) refuseSystemOption(name);
  return checkOptions(options, table);
}

export function readCall<Request>(options: unknown, table: Options<Request>): Partial<Request> {
  return readOptions(checkCall(options, table), table);
}

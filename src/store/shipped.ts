// The runs that ship with the package, by name.
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../values/package';

export const SHIPPED_RUNS = ['record', 'boson-point', 'neutral-gas'];

export function shippedPath(name: string): string {
  return join(PACKAGE_ROOT, 'data', `${name}.json`);
}

import type { Backend } from '../backend';
import type { Addon } from './addon';

export function nativeBackend(addon: Addon, threads: number, target = addon.targets()[0]): Backend {
  return {
    name: 'native',
    target,
    start(job, batch, done) {
      const ticket = addon.sample(job, { ...batch, target, threads }, done);
      return () => addon.stop(ticket);
    },
    close: async () => {},
  };
}

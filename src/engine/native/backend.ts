import type { Backend } from '../backend';
import type { Addon } from './addon';

export function nativeBackend(addon: Addon, threads: number, target = addon.targets()[0]): Backend {
  let ended = Promise.resolve();
  return {
    name: 'native',
    target,
    start(job, batch, done) {
      let noteEnd: () => void;
      const ticket = addon.sample(job, { ...batch, target, threads }, (error, result) => {
        noteEnd();
        done(error, result);
      });
      const end = new Promise<void>((resolve) => (noteEnd = resolve));
      ended = ended.then(() => end);
      return () => addon.stop(ticket);
    },
    close: () => ended,
  };
}

import { expect, test } from 'vitest';
import { fit } from '../../src/api/fit';
import { ground } from '../../src/api/ground';
import { levels } from '../../src/api/levels';
import { run } from '../../src/api/run';
import { trap } from '../../src/api/trap';
import { SYSTEM_OPTION_NAMES } from '../../src/methods/table';

const VALUES: Record<string, unknown> = {
  charges: '1,-1',
  coupling: '1,2;2,1',
  masses: '1,2',
  model: 'ising',
  particles: 2,
  temperature: 1,
  profiles: true,
  coulomb: 0,
};

test.each(SYSTEM_OPTION_NAMES)(
  'the advice for a stray %s names just the commands that take it',
  async (name) => {
    const option = { [name]: VALUES[name], ...(name === 'masses' && { charges: '1,-1' }) };
    const takers = [];
    for (const [command, call] of Object.entries({ run, trap, levels, ground })) {
      const size = command === 'run' ? { order: 2 } : { particles: 2 };
      const options = { ...size, ...option, alpha: 0.5, samples: 512, threads: 1 };
      if (await (call as (options: object) => Promise<unknown>)(options).catch(() => false))
        takers.push(command);
    }
    await expect(fit('run.json', option as object)).rejects.toThrow(
      `give it to ${takers.join(', ')} or submit`,
    );
  },
);

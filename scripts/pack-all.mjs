// `npm pack` with every prebuild. It passes its arguments on.
import { RELEASED } from './lib/platforms.mjs';
import { execute, main } from './lib/shell.mjs';

main(() => {
  execute('npm', ['pack', ...process.argv.slice(2)], {
    env: { ...process.env, ANYON_VIRIAL_PLATFORMS: RELEASED.join(',') },
    stdio: 'inherit',
    shell: process.platform === 'win32',
  });
});

import { RELEASED } from './platforms.mjs';

/** The one system whose compilers for the others we know. */
const CROSS_HOST = 'linux-x64';

/**
 * The platforms that get a prebuild: the host alone, unless ANYON_VIRIAL_PLATFORMS names others
 * with commas. What is published has them all.
 * @param {NodeJS.ProcessEnv} env
 * @param {string} host
 */
export function chosenPlatforms({ ANYON_VIRIAL_PLATFORMS: named, npm_command: command }, host) {
  const isPublished = command === 'publish';
  const chosen = named ? named.split(',') : isPublished ? RELEASED : [host];
  if (!chosen.every((name) => name === host || RELEASED.includes(name))) {
    throw new Error(`ANYON_VIRIAL_PLATFORMS may name ${RELEASED.join(',')}, not ${named}`);
  }
  if (isPublished && !RELEASED.every((name) => chosen.includes(name))) {
    throw new Error('a published tarball needs all six prebuilds: unset ANYON_VIRIAL_PLATFORMS');
  }
  if (host !== CROSS_HOST && chosen.some((name) => name !== host)) {
    throw new Error(
      `prebuilds for other platforms need Debian on x64. Here "npm pack" makes that for ${host}`,
    );
  }
  return chosen;
}

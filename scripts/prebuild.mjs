// Fills prebuilds/ for the tarball: this platform, and linux-arm64 if its cross compiler is here.
// Binaries from other machines may lie there already. Those of other sources are removed.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileAddon, NATIVE_SOURCES } from './lib/addon.mjs';
import { isFresh, refresh } from './lib/fingerprint.mjs';
import { main, ROOT, say } from './lib/shell.mjs';

const CROSS_COMPILER = 'aarch64-linux-gnu-g++';
const linux = process.platform === 'linux';

/** @param {string} platform */
const prebuildOf = (platform) => ({ sources: NATIVE_SOURCES, output: `prebuilds/${platform}` });

/** node-gyp-build reads the tags in the name. */
function binaryName() {
  if (!linux) return 'anyon_virial.napi.node';
  const libc = JSON.stringify(process.report.getReport()).includes('glibcVersionRuntime')
    ? 'glibc'
    : 'musl';
  return `anyon_virial.napi.${libc}.node`;
}

/** @param {string} arch */
function prebuild(arch, compilers = {}) {
  const build = prebuildOf(`${process.platform}-${arch}`);
  refresh(build, () => {
    // In a copy, which leaves the checkout's own build alone.
    const copy = fs.mkdtempSync(join(tmpdir(), 'anyon-virial-'));
    try {
      for (const path of [...NATIVE_SOURCES, 'node_modules/node-addon-api']) {
        fs.cpSync(join(ROOT, path), join(copy, path), { recursive: true, dereference: true });
      }
      // The user's flags stay out: -march=native would tie the binary to this CPU.
      const flags = { CXXFLAGS: '', CPPFLAGS: '', LDFLAGS: linux ? '-s' : '' };
      compileAddon(copy, { arch, env: { ...process.env, ...flags, ...compilers } });
      const binary = join(copy, 'build', 'Release', 'anyon_virial.node');
      fs.cpSync(binary, join(ROOT, build.output, binaryName()));
    } finally {
      fs.rmSync(copy, { recursive: true, force: true });
    }
  });
}

main(() => {
  prebuild(process.arch);
  if (linux && process.arch === 'x64' && spawnSync(CROSS_COMPILER, ['--version']).status === 0) {
    prebuild('arm64', { CXX: CROSS_COMPILER, LINK: CROSS_COMPILER });
  }
  for (const platform of fs.readdirSync(join(ROOT, 'prebuilds'))) {
    if (isFresh(prebuildOf(platform))) continue;
    say(`removing the prebuild for ${platform}, which these sources did not make`);
    fs.rmSync(join(ROOT, 'prebuilds', platform), { recursive: true });
  }
});

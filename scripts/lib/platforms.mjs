// The prebuilds of a tarball: how each is made, and what that needs.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileAddon, NATIVE_SOURCES } from './addon.mjs';
import { compileForWindows, compileWithZig, MINGW_FOLDER, ZIG_FOLDER } from './cross.mjs';
import { ROOT } from './shell.mjs';

/**
 * @typedef {object} Platform
 * @property {(binary: string) => void} compile
 * @property {Record<string, string>} [needs] Debian packages, each with a file that it brings.
 * @property {string[]} [licences] Of the runtime libraries that are linked in.
 */

/**
 * In a copy, which leaves the checkout's own build alone.
 * @param {string} binary
 */
function compileWithGyp(binary, arch = process.arch, compilers = {}) {
  const copy = fs.mkdtempSync(join(tmpdir(), 'anyon-virial-'));
  try {
    for (const path of [...NATIVE_SOURCES, 'node_modules/node-addon-api']) {
      fs.cpSync(join(ROOT, path), join(copy, path), { recursive: true, dereference: true });
    }
    // The user's flags stay out: -march=native would tie the binary to this CPU.
    const flags = { CXXFLAGS: '', CPPFLAGS: '', LDFLAGS: process.platform === 'linux' ? '-s' : '' };
    compileAddon(copy, { arch, env: { ...process.env, ...flags, ...compilers } });
    fs.cpSync(join(copy, 'build', 'Release', 'anyon_virial.node'), binary);
  } finally {
    fs.rmSync(copy, { recursive: true, force: true });
  }
}

/**
 * @param {string} target
 * @returns {Platform}
 */
function byZig(target) {
  return {
    compile: (binary) => compileWithZig(target, binary),
    licences: [join(ZIG_FOLDER, 'LICENSE'), join(ZIG_FOLDER, 'lib', 'libcxx', 'LICENSE.TXT')],
  };
}

const isMusl =
  process.platform === 'linux' &&
  !JSON.stringify(process.report.getReport()).includes('glibcVersionRuntime');
const ARM_COMPILER = '/usr/bin/aarch64-linux-gnu-g++';

export const HOST = `${process.platform}-${process.arch}${isMusl ? '-musl' : ''}`;

/** @type {Record<string, Platform>} */
const FROM_DEBIAN = {
  'linux-x64': { compile: compileWithGyp },
  'linux-arm64': {
    compile: (binary) => compileWithGyp(binary, 'arm64', { CXX: ARM_COMPILER, LINK: ARM_COMPILER }),
    needs: { 'g++-aarch64-linux-gnu': ARM_COMPILER },
  },
  'linux-x64-musl': byZig('x86_64-linux-musl'),
  'darwin-arm64': byZig('aarch64-macos.11.0'),
  'darwin-x64': byZig('x86_64-macos.11.0'),
  'win32-x64': {
    compile: compileForWindows,
    needs: {
      clang: '/usr/bin/clang++',
      lld: '/usr/bin/ld.lld',
      llvm: '/usr/bin/llvm-dlltool',
      'g++-mingw-w64-x86-64-posix': join(MINGW_FOLDER, 'libstdc++.a'),
    },
    licences: ['/usr/share/doc/mingw-w64-common/copyright'],
  },
};

/** The platforms of a whole tarball. */
export const RELEASED = Object.keys(FROM_DEBIAN);

/** @type {Record<string, Platform>} */
export const PLATFORMS = { ...FROM_DEBIAN, [HOST]: { compile: compileWithGyp } };

/**
 * Where node-gyp-build looks. It reads the tags in the file's name.
 * @param {string} name
 */
export function pathOf(name) {
  const [system, arch, libc = 'glibc'] = name.split('-');
  return join(`${system}-${arch}`, `anyon_virial.napi${system === 'linux' ? `.${libc}` : ''}.node`);
}

#!/usr/bin/env bash
# Tests `submit` on a real one-node Slurm. Needs root and a build, and installs Debian's packages.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)

[ "$(id -u)" = 0 ] || exec sudo env "PATH=$PATH" "$0"
export PATH=$PATH:/usr/sbin:/sbin

for tool in munged slurmctld slurmd sbatch ip; do
  if ! command -v "$tool" >/dev/null; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends \
      munge slurmctld slurmd slurm-client iproute2
    break
  fi
done

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
chmod 755 "$work"

# Private namespaces keep the test from any real cluster, and end the daemons with it.
if ! unshare --net --mount --uts --pid --fork --kill-child --mount-proc \
  bash "$here/cluster.sh" "$work" node --test-reporter=spec "$here/array.mjs" "$work"; then
  find "$work" -name '*.log' -exec tail -v -n 20 {} + >&2
  exit 1
fi

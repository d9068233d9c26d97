#!/usr/bin/env bash
# cluster.sh FOLDER COMMAND…: starts a one-node Slurm in FOLDER, and runs COMMAND against it.
# For run.sh, which gives it a network and a host name of its own.
set -euo pipefail
work=$1
shift

ip link set lo up
# Slurm resolves no name until there is an address other than 127.0.0.1.
ip addr add 127.0.0.2/8 dev lo
hostname localhost

mkdir "$work/state" "$work/spool"
export SLURM_CONF=$work/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$work/munge.sock,cred_expire=10
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
GresTypes=gpu
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000 Gres=gpu:1
PartitionName=test Nodes=localhost Default=YES State=UP
PartitionName=day Nodes=localhost MaxTime=24:00:00
PartitionName=brief Nodes=localhost MaxTime=5
PartitionName=narrow Nodes=localhost MaxCPUsPerNode=1
PartitionName=closed Nodes=localhost State=DOWN
CONF
# Slurm counts a GPU only if it has a device file.
echo 'Name=gpu File=/dev/null' >"$work/gres.conf"

await() {
  for _ in $(seq 120); do
    if "$@"; then return; fi
    sleep 0.5
  done
  echo "gave up waiting for: $*" >&2
  return 1
}
node_is_idle() { [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; }

mungekey --create --keyfile="$work/munge.key"
munged --foreground --key-file="$work/munge.key" --socket="$work/munge.sock" \
  --pid-file="$work/munge.pid" --seed-file="$work/munge.seed" &>"$work/munged.log" &
await test -S "$work/munge.sock"
slurmctld -D -c &>"$work/slurmctld.log" &
slurmd -D -N localhost &>"$work/slurmd.log" &
await node_is_idle

"$@"

#!/bin/bash
# Proves `stickslip slurm` on a real one-node Slurm, which it starts on loopback and stops again.
# Needs Debian's slurm-wlm and munge, ss, root, and `npm run build:lib`. It uses no system file of
# either: configuration, key and state lie in a temporary folder.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
stickslip() { node "$root/dist/lib/cli/main.js" "$@"; }
fail() { echo "FAILED: $*" >&2; exit 1; }
wait_for() {
  for _ in $(seq 1500); do "$@" && return; sleep 0.2; done
  fail "waited in vain for: $*"
}

[ -f "$root/dist/lib/cli/main.js" ] || fail "run npm run build:lib first"
host=$(hostname -s)
# The daemons bind to the address of the machine's name.
[[ $(getent -s files ahostsv4 "$host") == 127.* ]] || fail "$host is not loopback in /etc/hosts"
port=${STICKSLIP_SLURM_PORT:-26817}
[ -z "$(ss -Hltn "sport = :$port or sport = :$((port + 1))")" ] || fail "port $port or the next is taken"

state=$(mktemp -d)
chmod 755 "$state"
export SLURM_CONF=$state/slurm.conf
daemons=()
stop() {
  status=$?
  set +e
  [ $status = 0 ] || tail -n 15 "$state"/*.log "$state"/work*/*.slurm/*.log >&2
  [ ${#daemons[@]} -lt 3 ] || { timeout 10 scancel --partition=test; sleep 1; }
  kill "${daemons[@]}"
  wait
  rm -rf "$state"
}
trap stop EXIT

cat > "$SLURM_CONF" <<CONF
ClusterName=stickslip
SlurmctldHost=$host($host)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$state/munge.socket,cred_expire=10
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/node
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
MailProg=/bin/true
MessageTimeout=60
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
NodeName=$host CPUs=3 RealMemory=4000
PartitionName=test Nodes=ALL Default=YES State=UP
CONF
mkdir "$state/controller" "$state/node"
mungekey --create --keyfile="$state/munge.key"
munged --foreground --key-file="$state/munge.key" --socket="$state/munge.socket" \
  --pid-file="$state/munged.pid" --seed-file="$state/munged.seed" &> "$state/munged.log" &
daemons+=($!)
wait_for test -S "$state/munge.socket"
slurmctld -D &> "$state/slurmctld.log" &
daemons+=($!)
slurmd -D &> "$state/slurmd.log" &
daemons+=($!)

listeners() { ss -Hltn "sport = :$port or sport = :$((port + 1))" | awk '{ print $4 }'; }
both_listen() { [ "$(listeners | wc -l)" -ge 2 ]; }
is_idle() { [ "$(sinfo -h -o %t)" = idle ]; }
is_drained() { [ -z "$(squeue -h)" ]; }
wait_for both_listen
[ -z "$(listeners | grep -v '^127\.')" ] || fail "a daemon listens beyond loopback"
wait_for is_idle
echo "$(sbatch --version) is up on" $(listeners)

work=$state/$'work "a" \'b\' $HOME `id` %j\n#SBATCH --hold'
out='result $x %a.json'
mkdir "$work"
cd "$work"
# Eight samples are too few and fail their cases, so the shards exit with 1.
cat > study.json <<'STUDY'
{
  "version": 1,
  "title": "$(touch injected)\n#SBATCH --hold",
  "structure": { "kind": "matrices", "dofs": ["x"], "mass": [[1]], "damping": [[0.02]], "stiffness": [[1]] },
  "contacts": [{ "law": "jenkins", "tangent": { "x": 1 }, "kt": 1, "slipForce": 1 }],
  "loads": [{ "direction": { "x": 1 }, "amplitude": 1 }],
  "outputs": [{ "name": "x", "direction": { "x": 1 } }],
  "analysis": { "kind": "frequency-response", "from": 0.5, "to": 2, "unit": "rad/s", "harmonics": 5 },
  "parameterStudy": {
    "kind": "sweep",
    "parameters": [
      { "name": "slip", "fields": ["contacts[0].slipForce"], "values": { "spacing": "log", "from": 1, "to": 10, "count": 15 } },
      { "name": "samples", "fields": ["analysis.samples"], "values": { "spacing": "list", "list": [8, 32, 64, 128] } }
    ]
  }
}
STUDY
stickslip run study.json --jobs 1 --out whole.json &
unsharded=$!
submit() {
  stickslip slurm study.json --shards 2 --out "$out" --partition test --time 10 --cpus 1 \
    --memory 500M '--sbatch=--comment=it'\''s $(touch injected)'
}
same_as_unsharded() { cmp <(grep -v '^  "stats"' whole.json) <(grep -v '^  "stats"' "$out"); }

array=$(submit | sed -n 's/^Submitted the shards as job \([0-9]*\)\.$/\1/p')
has_cases() { grep -qs '"lane"' "$out.slurm/shard-2-of-2.json.journal"; }
wait_for has_cases
scontrol requeue "${array}_2"
is_pending() { [ "$(squeue -h -j "${array}_2" -o %t)" = PD ]; }
wait_for is_pending
scontrol update "JobId=${array}_2" StartTime=now
wait_for is_drained
wait $unsharded || [ $? = 1 ]
tail -n +1 "$out.slurm"/*.log
grep -q '^Resuming after' "$out.slurm/shard-2.log" || fail "the requeued shard did not resume"
grep -q 'failed' "$out.slurm/shard-1.log" || fail "no case failed"
same_as_unsharded || fail "the merged result differs"
echo "ok: with a requeued shard and failed cases, the merge gives the unsharded result"

rm "$out"
submit
wait_for is_drained
grep -q '^Resuming after 30 cases' "$out.slurm/shard-1.log" || fail "a finished shard was solved again"
same_as_unsharded || fail "the second merged result differs"
[ -z "$(find "$state" -name injected)" ] || fail "users' text was run"
echo "ok: submitted again, finished shards are kept"

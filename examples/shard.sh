#!/usr/bin/env bash
# Labels a large parallel corpus in shards under GNU parallel, and writes the same M2 as one call of annotate would.
#
#   shard.sh ORIGINAL CORRECTED [ANNOTATE_FLAG...] >edits.m2
#
# SHARD_LINES is the size of a shard. Options for parallel, such as --sshlogin or --jobs, go in PARALLEL.
set -euo pipefail
original=$1 corrected=$2
shift 2

if [[ $(grep -c '' "$original") != $(grep -c '' "$corrected") ]]; then
  echo "shard.sh: $original and $corrected have different numbers of lines" >&2
  exit 2
fi

# A shard holds each original with its correction on the next line.
label() {
  local shard status=0
  shard=$(mktemp -d)
  awk -v shard="$shard" '{ print > (shard "/" NR % 2) }'

  # The shards share the cores, so each takes one.
  DOTNET_PROCESSOR_COUNT=1 morphcheck annotate -orig "$shard/1" -cor "$shard/0" "$@" || status=$?
  rm -r "$shard"
  return $status
}
export -f label

paste -d '\n' "$original" "$corrected" |
  SHELL=$BASH parallel --pipe -N $((2 * ${SHARD_LINES:-50000})) --keep-order --halt now,fail=1 --quote label "$@"

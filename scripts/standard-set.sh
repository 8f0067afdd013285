#!/bin/sh
# Downloads the IETF and IANA modules into a folder, as one plain file a module. The Dockerfile runs it.
# Usage: scripts/standard-set.sh FOLDER CACHE_FOLDER [FETCH_URL]
set -eu
folder=$1
export MIB2YANG_STORE="$2"
mib2yang() { node "${0%/*}/../dist/mib2yang.cjs" "$@"; }

entries=$(mib2yang modules fetch --standard ${3:+--fetch-url "$3"})
mkdir -p "$folder"
echo "$entries" | while read -r _status entry; do
  mib2yang modules show "$entry" >"$folder/${entry%@*}"
done

#!/usr/bin/env bash
# Builds the Dockerfile and tries the image without a Docker engine or an image registry: buildah, as root,
# on a stand-in base made of this machine's shell tools and npm. Usage: scripts/try-container.sh [NODE_BINARY]
# With FETCH_URL set, the image gets the standard modules from there.
set -euo pipefail
cd "$(dirname "$0")/.."
node_binary=$(readlink -f "${1:-$(command -v node)}")
work=$(mktemp -d)
trap '[ -z "${server:-}" ] || { kill "$server"; wait "$server" || true; }; rm -rf "$work"' EXIT
export BUILDAH_ISOLATION=chroot
buildah=(buildah --storage-driver vfs --root "$work/storage" --runroot "$work/run")

base=$work/base
mkdir -p "$base"/{bin,etc/ssl/certs,home/node,root,tmp,usr/bin,usr/local/bin,usr/local/lib}
chmod 1777 "$base/tmp"
for program in sh env ln mkdir chown id git; do cp -L "$(type -P "$program")" "$base/bin/"; done
cp "$base/bin/env" "$base/usr/bin/"
cp "$node_binary" "$base/usr/local/bin/node"
ldd "$base"/bin/* "$node_binary" | grep -oP '\s\K/\S+' | sort -u | xargs cp -L --parents -t "$base"
cp -r "$(dirname "$(readlink -f "$(command -v npm)")")/.." "$base/usr/local/lib/npm"
ln -s ../lib/npm/bin/npm-cli.js "$base/usr/local/bin/npm"
cp /etc/ssl/certs/ca-certificates.crt "$base/etc/ssl/certs/"
printf 'root:x:0:0::/root:/bin/sh\nnode:x:1000:1000::/home/node:/bin/sh\n' >"$base/etc/passwd"
printf 'root:x:0:\nnode:x:1000:\n' >"$base/etc/group"
stand_in=$("${buildah[@]}" from scratch)
"${buildah[@]}" copy -q "$stand_in" "$base" /
"${buildah[@]}" config --env PATH=/usr/local/bin:/bin --env NODE_EXTRA_CA_CERTS=/etc/ssl/certs/ca-certificates.crt "$stand_in"
"${buildah[@]}" commit -q "$stand_in" stand-in

"${buildah[@]}" build --format docker --pull-never --build-arg BASE=localhost/stand-in \
  ${FETCH_URL:+--build-arg STANDARD_MODULES=true --build-arg "FETCH_URL=$FETCH_URL"} -t mib2yang .
container=$("${buildah[@]}" from --pull-never mib2yang)
inside=("${buildah[@]}" run --env MIB2YANG_PORT=18080 --env MIB2YANG_TOKEN=trial "$container" --)

[ "$("${inside[@]}" id -un)" = node ]
"${inside[@]}" sh -c 'node --version && [ ! -e /app/node_modules/typescript ]'
"${inside[@]}" mib2yang - <node_modules/net-snmp/lib/mibs/IF-MIB.mib >"$work/command.yang"
[ -z "${FETCH_URL:-}" ] || "${inside[@]}" mib2yang UPS-MIB --with-imports --out-dir yang

# The repository belongs to root, as one that a runner mounts does.
mkdir "$work/project"
cp examples/EXAMPLE-PUMP-MIB "$work/project"
echo 'inputs: [EXAMPLE-PUMP-MIB]' >"$work/project/mib2yang.yaml"
(cd "$work/project" && git init -q && git add . && git -c user.name=test -c user.email=test@example.org commit -qm MIB)
"${buildah[@]}" run --volume "$work/project:/work:ro" "$container" -- mib2yang diff --against HEAD | grep 'No changes'

"${inside[@]}" mib2yang serve >"$work/log" &
post=(curl -fsS --retry 20 --retry-connrefused --retry-delay 1 --data-binary @node_modules/net-snmp/lib/mibs/IF-MIB.mib)
"${post[@]}" localhost:18080/v1/translate >"$work/service.yang"
server=$(grep -m1 -oP '"pid":\K\d+' "$work/log")
cmp "$work/command.yang" "$work/service.yang"
"${post[@]}" -H 'Authorization: Bearer trial' localhost:18080/v1/modules
health_check=$("${buildah[@]}" inspect --type image --format '{{index .Docker.Config.Healthcheck.Test 3}}' mib2yang)
"${inside[@]}" node -e "$health_check"
kill "$server"
server=
wait
echo 'The image runs the command and the service as node, compares with a git revision, stores a module, and passes its health check.'

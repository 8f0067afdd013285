#!/bin/sh
# Has a running service translate mibs/ into yang.zip. On errors it prints the diagnostics and fails.
set -eu
tar -cz -C mibs . |
  curl -sS --fail-with-body -H 'Accept: application/zip' --data-binary @- -o yang.zip \
    "${MIB2YANG_URL:-http://localhost:8080}/v1/translate?withImports=true&isolated=true" ||
  { [ ! -f yang.zip ] || cat yang.zip >&2; rm -f yang.zip; exit 1; }

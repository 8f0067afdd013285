#!/bin/sh
# Translates mibs/ into yang/ with the image from: docker build -t mib2yang .
docker run --rm --user "$(id -u):$(id -g)" --volume "$PWD:/work" mib2yang mibs --out-dir yang --with-imports --isolated

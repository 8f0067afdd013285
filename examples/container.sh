#!/bin/sh
# Translates the project in this folder with the image from: docker build -t mib2yang .
docker run --rm --user "$(id -u):$(id -g)" --volume "$PWD:/work" mib2yang translate

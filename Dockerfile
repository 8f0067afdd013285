# The base needs node, npm, a shell, a user named node, and git or apt-get.
ARG BASE=docker.io/library/node:26-slim

FROM ${BASE} AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --include=dev --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts
# STANDARD_MODULES=true downloads the IETF and IANA modules, from FETCH_URL if that is set.
ARG STANDARD_MODULES=false
ARG FETCH_URL=
RUN mkdir /standard && case "$STANDARD_MODULES" in \
    true) sh scripts/standard-set.sh /standard /tmp/fetched "$FETCH_URL" ;; \
    false) ;; \
    *) echo 'STANDARD_MODULES must be true or false' >&2; exit 2 ;; \
  esac

FROM ${BASE}
# For diff --against. A mounted repository belongs to another user, and git would refuse it.
RUN if ! command -v git; then \
    apt-get update && apt-get install -y --no-install-recommends git && rm -rf /var/lib/apt/lists/*; \
  fi && git config --system safe.directory '*'
COPY --from=build /app/package.json /app/openapi.yaml /app/LICENSE /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/dist /app/dist
# A system folder, because a volume would hide what the image has in /data.
COPY --from=build /standard /usr/share/mibs
RUN ln -s /app/dist/mib2yang.cjs /usr/local/bin/mib2yang && mkdir /data /work && chown node:node /data /work
ENV NODE_ENV=production MIB2YANG_HOST=0.0.0.0 MIB2YANG_STORE=/data
USER node
WORKDIR /work
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=5s --start-period=10s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${Number(process.env.MIB2YANG_PORT) || 8080}/healthz`).then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["mib2yang"]
CMD ["serve"]

# The base needs node, npm, a shell and a user named node.
ARG BASE=docker.io/library/node:26-slim

FROM ${BASE} AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM ${BASE}
COPY --from=build /app/package.json /app/openapi.yaml /app/LICENSE /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/dist /app/dist
RUN ln -s /app/dist/mib2yang.cjs /usr/local/bin/mib2yang && mkdir /data /work && chown node:node /data /work
ENV NODE_ENV=production MIB2YANG_HOST=0.0.0.0 MIB2YANG_STORE=/data
USER node
WORKDIR /work
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=5s --start-period=10s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.MIB2YANG_PORT || 8080}/healthz`).then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["mib2yang"]
CMD ["serve"]

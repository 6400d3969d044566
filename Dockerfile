FROM node:24-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
# The image has the right Node, and every other package ships its binaries.
RUN npm ci --include=dev --ignore-scripts
COPY tsconfig.json CREDITS.md LICENSE ./
COPY bin bin
COPY scripts scripts
COPY src src
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:24-slim
WORKDIR /app
ENV NODE_ENV=production DATA_DIR=/data PORT=4000
COPY --from=build /app/package.json /app/CREDITS.md /app/LICENSE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/bin bin
RUN ln -s /app/bin/hippo-server.js /usr/local/bin/hippo-server && mkdir /data && chown node:node /data
USER node
VOLUME /data
EXPOSE 4000
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((r) => process.exit(r.ok ? 0 : 1))"]
CMD ["node", "dist/cli.js"]

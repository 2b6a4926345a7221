FROM node:24-slim AS build
WORKDIR /build
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts
COPY tsconfig.json tsconfig.build.json ./
COPY scripts scripts
COPY src src
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:24-slim
WORKDIR /app
COPY --from=build /build/node_modules node_modules
COPY --from=build /build/dist dist
COPY package.json LICENSE deploy/container/health-check.js ./
# Where relative paths lead: the one folder that commands can write in. The links serve
# command lines that were written for /app, as src/cli/image-folder.ts does.
RUN install -d -o 1000 -g 0 -m 775 /data && ln -s /app/dist /app/health-check.js /data/
WORKDIR /data
# Beyond loopback the daemon wants PISCHED_TOKEN, or else PISCHED_ALLOW_UNAUTHENTICATED=true.
ENV NODE_ENV=production PISCHED_HOST=0.0.0.0
# The image's "node" user, by number so that Kubernetes can tell that it is not root.
USER 1000:1000
EXPOSE 9470
HEALTHCHECK --interval=10s --timeout=5s --start-period=10s CMD ["node", "/app/health-check.js"]
ENTRYPOINT ["node", "/app/dist/cli/main.js"]
CMD ["serve"]

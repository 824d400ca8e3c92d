# From the repository's root: docker build -f deploy/Dockerfile -t grantbook .
FROM node:20-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts && rm -rf .next/cache

FROM node:20-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/next.config.js /app/LICENSE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/prisma prisma
COPY --from=build /app/dist/server dist/server
COPY --from=build /app/.next .next
RUN ln -s /app/dist/server/grantbook.js /usr/local/bin/grantbook && install -d -o node -g node -m 700 /data

USER node
ENV HOST=0.0.0.0 PORT=3000 GRANTBOOK_DATA_DIR=/data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
CMD ["grantbook", "serve"]

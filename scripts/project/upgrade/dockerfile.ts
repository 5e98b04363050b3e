/** In place of 0.2.0's, which ran scripts that are gone. compose.yaml runs the command line in the stage `build`. */
export const DOCKERFILE = `FROM node:22-slim AS build
WORKDIR /app
COPY . .
RUN npm ci && npm run build

FROM build AS pruned
RUN npm prune --omit=dev && rm -rf .next/cache

FROM node:22-slim
WORKDIR /app
ENV NODE_ENV=production PORT=3000
COPY --from=pruned --chown=node:node /app ./
USER node
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:3000/api/health').then((r) => process.exit(r.ok ? 0 : 1))"]
CMD ["node_modules/.bin/next", "start"]
`;

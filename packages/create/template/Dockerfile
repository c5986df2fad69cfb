# Keep the major version equal to the one in .node-version.
FROM node:24-slim AS build
WORKDIR /app
COPY package.json pnpm-lock.yaml pnpm-workspace.yaml ./
COPY vendor vendor
RUN npm run bootstrap
COPY . .
RUN npm run build
# The optional packages are a second Node and the build tools' binaries.
RUN rm -rf node_modules && npx -y "$(node -p "require('./package.json').packageManager")" install --frozen-lockfile --prod --no-optional
RUN mkdir data

FROM node:24-slim
WORKDIR /app
COPY --from=build /app .
RUN chown node:node data
USER node
ENV NODE_ENV=production LISTEN_HOST=0.0.0.0 PORT=8001
VOLUME /app/data
EXPOSE 8001
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["node", "node_modules/@live-change/cli/bin/livewright.js", "serve"]

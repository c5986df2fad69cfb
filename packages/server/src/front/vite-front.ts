import { readFile } from 'node:fs/promises'
import type { Server } from 'node:http'
import { join } from 'node:path'
import { findServerEntry, importVite, NONCE_PLACEHOLDER, renderOf, type Front } from './front.ts'

/** Vite serves any file of the workspace on request. These hold secrets. */
const PRIVATE_FILES = ['.env', '.env.*', '.npmrc', '*.{crt,pem,key,p12,pfx}', '*.{db,sqlite}{,-*,.*}', '**/.git/**']

/** Serves the sources, with hot reload over `server`. */
export async function openViteFront(root: string, server: Server): Promise<Front> {
  const entry = findServerEntry(root)
  const { createServer, createServerModuleRunner } = await importVite()
  const vite = await createServer({
    root,
    appType: 'custom',
    clearScreen: false,
    html: { cspNonce: NONCE_PLACEHOLDER },
    // Host names are checked before a request gets here.
    server: { middlewareMode: true, ws: { server }, cors: false, allowedHosts: true, fs: { deny: PRIVATE_FILES } }
  })
  const runner = createServerModuleRunner(vite.environments.ssr, { hmr: { logger: false } })

  return {
    version: 'development',
    development: true,
    async serveFiles(http) {
      http.addHook('onRequest', (request, reply, next) => {
        if (request.url.startsWith('/api/')) next()
        else vite.middlewares(request.raw, reply.raw, next)
      })
    },
    async load(url) {
      const [template, exports] = await Promise.all([
        readFile(join(root, 'index.html'), 'utf8').then((html) => vite.transformIndexHtml('/index.html', html, url)),
        runner.import<Record<string, unknown>>(entry)
      ])
      return { template, render: renderOf(exports) }
    },
    filesOf: () => [],
    async close() {
      await runner.close()
      await vite.close()
    }
  }
}

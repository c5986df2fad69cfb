import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import fastifyCompress from '@fastify/compress'
import fastifyStatic from '@fastify/static'
import { ServerError } from '../server-error.ts'
import { buildFolders, renderOf, type Front } from './front.ts'

/** Serves what `buildFront` wrote. */
export async function openBuiltFront(root: string): Promise<Front> {
  const { client, server } = buildFolders(root)
  const files = {
    template: join(client, 'index.html'),
    manifest: join(client, '.vite', 'ssr-manifest.json'),
    entry: join(server, 'entry-server.mjs')
  }
  if (!Object.values(files).every(existsSync)) {
    throw new ServerError(
      `There is no build in ${join(root, 'dist')}. Run "livewright build" first, or serve with --api-only.`
    )
  }
  const template = await readFile(files.template, 'utf8')
  const manifest = JSON.parse(await readFile(files.manifest, 'utf8')) as Record<string, string[]>
  // The template names the entry script by its hash, and that in turn names every other file.
  const version = createHash('sha256').update(template).digest('hex').slice(0, 16)
  const render = renderOf((await import(/* @vite-ignore */ pathToFileURL(files.entry).href)) as Record<string, unknown>)
  const hashedFiles = join(client, 'assets') + sep

  return {
    version,
    development: false,
    async serveFiles(http) {
      await http.register(fastifyCompress, { encodings: ['br', 'gzip'], globalDecompression: false })
      await http.register(fastifyStatic, {
        root: client,
        // One route for each file that exists, so that all other paths are pages.
        wildcard: false,
        index: false,
        serveDotFiles: true,
        dotfiles: 'allow',
        globIgnore: ['index.html', '.vite/**'],
        cacheControl: false,
        setHeaders: (reply, file) =>
          void reply.header('cache-control', file.startsWith(hashedFiles) ? 'max-age=31536000, immutable' : 'no-cache')
      })
    },
    load: async () => ({ template, render }),
    filesOf: (modules) => [...new Set([...modules].flatMap((module) => manifest[module] ?? []))],
    close: async () => {}
  }
}

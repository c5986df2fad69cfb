import { resolve } from 'node:path'
import { buildFolders, findServerEntry, importVite, NONCE_PLACEHOLDER } from './front.ts'

/** Builds the front end in `folder` for the browser and for the server, into its `dist`. */
export async function buildFront(folder: string, { quiet = false } = {}): Promise<void> {
  const root = resolve(folder)
  const entry = findServerEntry(root)
  const { client, server } = buildFolders(root)
  const { build } = await importVite()
  const shared = { root, logLevel: quiet ? 'error' : 'info', html: { cspNonce: NONCE_PLACEHOLDER } } as const

  await build({ ...shared, build: { outDir: client, emptyOutDir: true, ssrManifest: true } })
  await build({
    ...shared,
    build: {
      ssr: entry,
      outDir: server,
      emptyOutDir: true,
      copyPublicDir: false,
      rolldownOptions: { output: { entryFileNames: '[name].mjs' } }
    }
  })
}

import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Render } from '@livewright/protocol/wire'
import type { FastifyInstance } from 'fastify'
import { ServerError } from '../server-error.ts'

/** Stands for the nonce in `index.html`, which is prepared once for many responses. */
export const NONCE_PLACEHOLDER = '__LIVEWRIGHT_NONCE__'

/** A front end, from its sources or from its build. */
export interface Front {
  readonly version: string
  readonly development: boolean
  /** Adds the routes of scripts, styles and public files. */
  serveFiles(http: FastifyInstance): Promise<void>
  load(url: string): Promise<{ readonly template: string; readonly render: Render }>
  /** The URLs of the built files that hold these source modules. */
  filesOf(modules: Iterable<string>): string[]
  close(): Promise<void>
}

export function buildFolders(root: string): { readonly client: string; readonly server: string } {
  return { client: join(root, 'dist', 'client'), server: join(root, 'dist', 'server') }
}

export function findServerEntry(root: string): string {
  const entry = ['ts', 'js'].map((ending) => join(root, 'src', `entry-server.${ending}`)).find(existsSync)
  if (entry && existsSync(join(root, 'index.html'))) return entry
  throw new ServerError(
    `There is no front end in ${root}: it needs index.html and src/entry-server.ts. ` +
      'Name another folder with --front, or leave it out with --api-only.'
  )
}

export function renderOf(entry: Readonly<Record<string, unknown>>): Render {
  if (typeof entry.render === 'function') return entry.render as Render
  throw new ServerError("The front end's src/entry-server must export a function named render.")
}

export async function importVite(): Promise<typeof import('vite')> {
  try {
    return await import('vite')
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw cause
    throw new ServerError('Developing or building a front end needs Vite. Add "vite" to the project.', { cause })
  }
}

import { existsSync, statSync } from 'node:fs'
import { list } from 'tar'
import { z } from 'zod'
import { CliError } from '../cli-error.ts'

export interface ReleaseFile {
  readonly bytes: Buffer
  readonly executable: boolean
}

export interface Release {
  readonly version: string
  readonly files: ReadonlyMap<string, ReleaseFile>
  /** The files that are replaced unless the user has edited them. */
  readonly bundled: readonly string[]
}

/** Relative, with forward slashes, and neither out of the project nor into Git's own folder. */
export const projectPath = z.string().refine((path) => !/[\\:\0]|(^|\/)(\.{0,2}|\.git)(\/|$)/i.test(path))

const storedFile = z.object({
  content: z.string(),
  encoding: z.literal('base64').optional(),
  executable: z.boolean().default(false)
})
const storedRelease = z
  .object({ version: z.string(), files: z.record(projectPath, storedFile), bundled: z.array(projectPath) })
  .refine(({ files, bundled }) =>
    [...bundled, 'package.json', 'pnpm-workspace.yaml'].every((path) => Object.hasOwn(files, path))
  )

async function readEntry(tarball: string, path: string): Promise<string> {
  let text: string | undefined
  await list({ file: tarball, onEntry: async (entry) => void (text = await entry.text()) }, [path])
  if (text === undefined) throw new Error('it holds no release')
  return text
}

/** Reads the release in a tarball of create-livewright, and runs none of its code. */
export async function readRelease(tarball: string): Promise<Release> {
  const wayOut = 'Name the create-livewright-<version>.tgz that "npm run package" writes.'
  if (!existsSync(tarball) || !statSync(tarball).isFile()) throw new CliError(`There is no file ${tarball}. ${wayOut}`)
  let stored: { format?: unknown } | null
  try {
    stored = JSON.parse(await readEntry(tarball, 'package/release.json')) as typeof stored
  } catch (cause) {
    throw new CliError(`Cannot use ${tarball}: ${(cause as Error).message}. ${wayOut}`, { cause })
  }
  if (stored?.format !== 1) {
    throw new CliError(`${tarball} has a newer format than this version reads. Upgrade to a release in between first.`)
  }
  const { data } = storedRelease.safeParse(stored)
  if (!data) throw new CliError(`The release in ${tarball} is damaged. ${wayOut}`)
  const files = Object.entries(data.files).map(
    ([path, { content, encoding, executable }]) =>
      [path, { bytes: Buffer.from(content, encoding), executable }] as const
  )
  return { ...data, files: new Map(files) }
}

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { CreateError } from '../create-error.ts'
import { run } from '../run.ts'
import { inScratch } from './scratch.ts'
import { readText, ROOT, textFile, type File, type Files } from './workspace.ts'

const LOCK = 'pnpm-lock.yaml'
const PNPM = join(ROOT, 'node_modules/pnpm/bin/pnpm.cjs')

function packagesOf(lock: string): string[] {
  return Object.keys((parse(lock) as { packages: object }).packages)
}

/** A project's lock file. pnpm starts from the repository's, so a project gets the versions that were tested. */
export async function lockFile(manifestsAndVendor: Files, signal?: AbortSignal): Promise<File> {
  const tested = readText(LOCK)
  const resolved = await inScratch(new Map([...manifestsAndVendor, [LOCK, textFile(tested)]]), async (cwd) => {
    const flags = ['--lockfile-only', '--no-frozen-lockfile', '--prefer-offline']
    await run(process.execPath, [PNPM, 'install', ...flags], { cwd, signal })
    return readFileSync(join(cwd, LOCK), 'utf8')
  })
  const known = new Set(packagesOf(tested))
  const untested = packagesOf(resolved).filter((id) => !known.has(id) && !id.includes('@file:vendor/'))
  if (untested.length > 0) {
    throw new CreateError(`A project would get ${untested.join(', ')}, which the repository's ${LOCK} does not have.`)
  }
  // Behind a mirror, pnpm records that mirror's addresses, which nobody else could reach.
  return textFile(resolved.replace(/, tarball: https?:[^\s,}]+/g, ''))
}

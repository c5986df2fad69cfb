import { spawnSync, type SpawnSyncOptions } from 'node:child_process'
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'

const OLDEST_MAJOR = 15
/** Debian keeps the server's programs off the PATH. */
const DEBIAN = '/usr/lib/postgresql'

export function searchFolders(): string[] {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : []
  return [...(process.env.PATH ?? '').split(delimiter), ...versions.map((version) => join(DEBIAN, version, 'bin'))]
}

/** Whether the server in this folder is new enough, and can be run by the user in `options`. */
export function isUsable(bin: string, options: SpawnSyncOptions): boolean {
  const { stdout } = spawnSync(join(bin, 'postgres'), ['--version'], options)
  return Number(/\(PostgreSQL\) (\d+)/.exec(String(stdout))?.[1]) >= OLDEST_MAJOR
}

/** The `bin` folder of the first usable PostgreSQL server. Links are followed, since one may stand alone. */
export function installedPostgres(folders: readonly string[], options: SpawnSyncOptions = {}): string | undefined {
  return folders
    .map((folder) => join(folder, 'postgres'))
    .filter((program) => existsSync(program))
    .map((program) => dirname(realpathSync(program)))
    .find((bin) => existsSync(join(bin, 'initdb')) && isUsable(bin, options))
}

import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { ServiceDefinition } from '@livewright/framework'
import { CliError } from '../cli-error.ts'
import { configFolder, type ConfigFlags } from '../project.ts'
import { declarations } from './declarations.ts'

export function defaultTypesFile(flags: ConfigFlags): string {
  return join(configFolder(flags), 'livewright.d.ts')
}

/** What a checkout or an editor may do to a file's ends of line and its start is no change. */
export function isFresh(file: string, services: readonly ServiceDefinition[]): boolean {
  if (!existsSync(file)) return false
  const saved = readFileSync(file, 'utf8')
  return saved.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n') === declarations(services)
}

/** Tells whether it wrote. A fresh file is left alone, so that editors and watchers are not woken. */
export function refreshTypes(file: string, services: readonly ServiceDefinition[]): boolean {
  try {
    if (isFresh(file, services)) return false
    writeFileSync(file, declarations(services))
    return true
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    if (code === undefined) throw cause
    throw new CliError(`Cannot write ${file} (${code}). Check its folder, or name another file with --out.`, { cause })
  }
}

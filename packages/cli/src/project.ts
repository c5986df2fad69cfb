import { existsSync, mkdirSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { AppConfig } from '@livewright/framework/runtime'
import { Option } from 'commander'
import { CliError } from './cli-error.ts'

export interface ConfigFlags {
  readonly config?: string | undefined
}

export interface DatabaseFlags {
  readonly db: string
}

type Exports = Readonly<Record<string, unknown>>

/** A config whose entries may still lack their `module`. */
export type PartialConfig = Omit<AppConfig, 'services'> & { readonly services: readonly { readonly name: string }[] }

const CONFIG_FILES = ['services', 'server'].flatMap((folder) => [`${folder}/app.config.ts`, `${folder}/app.config.js`])

let started: { readonly config: PartialConfig; readonly folder: string } | undefined

/** Makes `config` the app's, in place of a file. `folder` is where its `services.list` would be. */
export function adoptConfig(config: PartialConfig, folder: string): void {
  started = { config, folder }
}

export function configOption(): Option {
  return new Option('--config <file>', `the app's config module (default: ${CONFIG_FILES[0]})`)
}

export function databaseOption(): Option {
  return new Option('--db <file-or-url>', 'a SQLite file, :memory: or a postgres:// URL')
    .env('DATABASE_URL')
    .default('data/app.db')
}

/** What to open. With `create`, a SQLite file's folder is made; without it, the file has to exist. */
export function resolveDatabase({ db }: DatabaseFlags, { create = false } = {}): string {
  if (db === ':memory:' || /^postgres(ql)?:\/\//.test(db)) return db
  // The rest of a URL is not repeated, since it may hold a password.
  const scheme = /^[a-z][a-z\d+]+:(?=\/\/)/i.exec(db)?.[0]
  if (scheme || db.trim() === '') {
    const given = scheme ? `a ${scheme}// URL` : 'empty'
    throw new CliError(`--db or DATABASE_URL is ${given}. Give the path of a SQLite file, or a postgres:// URL.`)
  }
  const file = resolve(db)
  if (!create && !existsSync(file)) {
    throw new CliError(
      `There is no database at ${file}. Start the app once, or name another with --db or DATABASE_URL.`
    )
  }
  try {
    mkdirSync(dirname(file), { recursive: true })
  } catch (cause) {
    throw new CliError(`Cannot make the folder of ${file} (${(cause as NodeJS.ErrnoException).code}).`, { cause })
  }
  return file
}

/** The absolute path of the config module. Undefined when `starter()` was handed the config. */
export function findConfigFile({ config }: ConfigFlags): string | undefined {
  if (config === undefined && started) return undefined
  const file = (config === undefined ? CONFIG_FILES : [config]).find((candidate) => existsSync(candidate))
  if (file) return resolve(file)
  throw new CliError(
    `There is no ${config ?? CONFIG_FILES[0]} in ${process.cwd()}. ` +
      "Run this in the project's folder, or name the config module with --config."
  )
}

export function configFolder(flags: ConfigFlags): string {
  const file = findConfigFile(flags)
  return file ? dirname(file) : (started?.folder ?? '.')
}

function importFile(file: string): Promise<Exports> {
  return import(pathToFileURL(file).href) as Promise<Exports>
}

/** Adds what the `services.list` of `folder` has and the config lacks: modules, by their names, and `init`. */
async function withServicesList(config: PartialConfig, folder: string): Promise<AppConfig> {
  const file = ['ts', 'js'].map((ending) => join(folder, `services.list.${ending}`)).find(existsSync)
  const exports = file ? await importFile(file) : {}
  const list: Exports = { ...(exports.default as Exports | undefined), ...exports }
  // In place, because the services may hold this object as `app.config`. An entry that still has no module may
  // configure a service that another one uses, which is for the framework to judge.
  for (const entry of config.services as readonly { name: string; module?: unknown }[]) {
    if (!entry.module && Object.hasOwn(list, entry.name)) entry.module = list[entry.name]
  }
  if (typeof list.init === 'function' && !config.init) Object.assign(config, { init: list.init })
  return config as AppConfig
}

export async function loadConfig(flags: ConfigFlags): Promise<AppConfig> {
  const file = findConfigFile(flags)
  const exports = file === undefined ? undefined : await importFile(file)
  const config = (exports ? (exports.default ?? exports.config) : started?.config) as PartialConfig | undefined
  if (!Array.isArray(config?.services) || !config.services.every((entry) => typeof entry?.name === 'string')) {
    const where = file ? `The default export of ${file}` : 'The argument of starter()'
    throw new CliError(`${where} must be { services: [{ name, module }, ...] }.`)
  }
  return withServicesList(config, configFolder(flags))
}

import type { Store, StoreOptions } from './contract.ts'
import type { Driver } from './driver.ts'
import { Engine } from './engine.ts'
import { StoreError } from './errors.ts'

const URL_SCHEME = /^([a-z][a-z\d+.-]+):\/\//i

/**
 * Opens a SQLite file, `:memory:`, or a `postgres://` or `postgresql://` URL. A missing file, its folders and the
 * tables are created. A PostgreSQL database has to exist.
 */
export async function openStore(location: string, options: StoreOptions = {}): Promise<Store> {
  return new Engine(await openDriver(location, options), options)
}

/** A driver is loaded only when it is used. */
async function openDriver(location: string, options: StoreOptions): Promise<Driver> {
  const scheme = URL_SCHEME.exec(location.trim())?.[1]?.toLowerCase()
  if (scheme === 'postgres' || scheme === 'postgresql') {
    const { openPostgres } = await import('./postgres/driver.ts')
    return openPostgres(location.trim(), options)
  }
  if (scheme !== undefined || location.trim() === '') {
    const given =
      scheme === undefined ? 'The database location is empty' : `A ${scheme}:// URL is not a database location`
    throw new StoreError('cannotOpen', `${given}. Give a file path, :memory: or a postgres:// URL.`)
  }
  const { openSqlite } = await import('./sqlite/driver.ts')
  return openSqlite(location, options.readOnly ?? false)
}

import { openStore } from '@livewright/store'
import { app } from '../../src/index.ts'
import { pendingChanges, updateSchema } from '../../src/operations/index.ts'
import { defineService, start } from '../support.ts'

export const quiet = { debug() {}, info() {}, warn() {}, error() {} }
export const configOf = (...services) => ({ services: services.map((module) => ({ name: module.name, module })) })

/** One version of an app with a single model. */
export function version(model, define = (_shop, _Item) => {}) {
  const shop = defineService()
  const Item = shop.model({ name: 'Item', ...model })
  define(shop, Item)
  return { shop, Item }
}

/** Starts a version, runs `work` in it as one transaction, and stops it. */
export async function run(db, { shop, Item }, work = (_Item) => undefined, options = {}) {
  const server = await start(shop, { db, ...options })
  const result = await server.within(() => app.startedServices.shop.transaction(() => work(Item)))
  await server.engine.stop()
  return { result, messages: server.logged('info').map(({ message }) => message) }
}

export const creating = (rows) => async (Item) => {
  for (const row of rows) await Item.create(row)
}

export const numbered = (count, fields = (_at) => ({})) =>
  Array.from({ length: count }, (_, at) => ({ id: `i${String(at).padStart(4, '0')}`, ...fields(at) }))

/** What is stored, whatever the code. */
export async function stored(db, table) {
  const store = await openStore(db, { readOnly: true })
  const rows = await store.scan(table, { from: '', to: null }).finally(() => store.close())
  return rows.map(({ value }) => JSON.parse(value))
}

export async function pending(db, { shop }) {
  const changes = await pendingChanges(configOf(shop), { db, logger: quiet })
  return changes.map(({ operation, name }) => `${operation} ${name}`)
}

export const force = (db, { shop }) => updateSchema(configOf(shop), { db, logger: quiet, mayDrop: () => true })

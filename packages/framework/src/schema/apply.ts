import { randomUUID } from 'node:crypto'
import type { IndexInfo } from '../data/catalog.ts'
import { startJob } from '../engine/attempts.ts'
import { Runtime } from '../engine/runtime.ts'
import { CatalogWithout, indexRecord } from './indexes.ts'
import { changesOf, planSchema, safeSteps, type Plan } from './plan.ts'
import { CURSOR_KEY, SCHEMA_TABLE, tableKey, VERSION_KEY } from './records.ts'
import { runStep } from './run-step.ts'
import type { SchemaChange } from './step.ts'

export interface ApplyOptions {
  /** Picks the data to drop. Without it nothing is dropped. */
  readonly mayDrop?: (change: SchemaChange) => boolean
  readonly skipMigrations?: boolean
}

const OUTDATED =
  'Another server has changed the schema, and a write from this one would damage the indexes. Restart it with the current code.'

function withoutIndexes(runtime: Runtime, unbuilt: readonly IndexInfo[]): Runtime {
  return new Runtime(
    { ...runtime, catalog: new CatalogWithout(runtime.catalog, unbuilt) },
    runtime.store,
    runtime.logger,
    runtime.options
  )
}

/**
 * The first commit. It shuts out the servers that run other code, and disowns every index that is about to fall
 * behind, so that it is built again whichever code starts next. Gives the version that is then stored.
 */
async function begin(runtime: Runtime, plan: Plan, isEmpty: boolean): Promise<string> {
  const { stored, signature, isNewVersion, unbuilt } = plan
  const version = isNewVersion ? `${signature}.${randomUUID()}` : stored.version!
  await startJob(runtime, {
    cause: { type: 'transaction', name: 'the schema update' },
    async run(frame) {
      const put = (key: string, value: unknown): void =>
        frame.transaction().put(SCHEMA_TABLE, key, JSON.stringify(value))
      if (isNewVersion) {
        put(VERSION_KEY, version)
        frame.transaction().delete(SCHEMA_TABLE, CURSOR_KEY)
      }
      for (const index of unbuilt) put(tableKey(index.table), indexRecord(index, null))
      for (const [table, record] of stored.tables) {
        if (record.kind === 'index' && !runtime.catalog.indexes.has(table))
          put(tableKey(table), { ...record, fingerprint: null })
      }
      if (isEmpty) for (const step of [...plan.models, ...plan.builds]) await step.finish(frame)
    }
  })
  return version
}

async function carryOut(
  runtime: Runtime,
  plan: Plan,
  { mayDrop, skipMigrations }: ApplyOptions
): Promise<SchemaChange[]> {
  const { store, logger } = runtime
  const { models, builds, unbuilt } = plan
  const migrations = skipMigrations ? [] : plan.migrations
  const drops = plan.drops.filter(({ changes }) => changes.every((change) => mayDrop?.(change)))

  // With no rows to go through, one commit does for all models and indexes.
  const isEmpty = (await store.tables()).length === 0
  keepTo(runtime, await begin(runtime, plan, isEmpty))
  if (!isEmpty) {
    const beforeBuilds = withoutIndexes(runtime, unbuilt)
    for (const step of models) await runStep(beforeBuilds, step)
    for (const [at, step] of builds.entries()) await runStep(withoutIndexes(runtime, unbuilt.slice(at)), step)
  }
  for (const step of [...migrations, ...drops]) {
    logger.info({}, step.title)
    await runStep(runtime, step)
  }
  return changesOf([...models, ...builds, ...migrations, ...drops])
}

function keepTo({ store }: Runtime, version: string | undefined): void {
  if (store.shared)
    store.fence({ table: SCHEMA_TABLE, key: VERSION_KEY, value: JSON.stringify(version), message: OUTDATED })
}

/** Brings the stored data in line with the definitions, before any service starts. Gives what it has changed. */
export async function applySchema(runtime: Runtime, options: ApplyOptions = {}): Promise<SchemaChange[]> {
  const { store } = runtime
  const plan = await planSchema(runtime)
  if (!plan.isNewVersion && safeSteps(plan).length === 0 && !options.mayDrop) {
    await store.catchUp()
    keepTo(runtime, plan.stored.version)
    return []
  }
  return store.exclusive('schema update', async () => {
    // Whoever held the lock may have done it all.
    await store.catchUp()
    return carryOut(runtime, store.shared ? await planSchema(runtime) : plan, options)
  })
}

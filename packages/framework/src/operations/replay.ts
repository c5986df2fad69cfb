import { openStore, withSnapshot, type Reads, type StoreSnapshot } from '@livewright/store'
import { writeRow } from '../data/rows.ts'
import type { AppConfig } from '../definition/config.ts'
import { startJob } from '../engine/attempts.ts'
import type { Runtime } from '../engine/runtime.ts'
import { applySchema } from '../schema/apply.ts'
import { indexRecord } from '../schema/indexes.ts'
import { MIGRATION_PREFIX, readSchema, SCHEMA_TABLE, tableKey } from '../schema/records.ts'
import { isBatchFull } from '../schema/run-step.ts'
import { replayEvents, type ReplayedEvents } from './replay-events.ts'
import { mismatches, type Mismatch } from './table-pairs.ts'
import { withRuntime, type ToolOptions } from './with-runtime.ts'

const EXAMPLES = 3
const COPY_BATCH = { rows: 1000, characters: 2 * 1024 * 1024 }
const cause = { type: 'transaction', name: 'the replay' } as const

export interface TableDifference {
  readonly table: string
  /** Numbers of rows: only in the original, only in the new database, and in both with other values. */
  missing: number
  extra: number
  changed: number
  /** The ids of the first few. */
  readonly examples: string[]
}

export interface ReplayReport extends ReplayedEvents {
  /** The models that the log knows nothing of, which were copied as they are. */
  readonly copied: readonly string[]
  readonly differences: readonly TableDifference[]
}

async function writeAll(runtime: Runtime, table: string, rows: Mismatch[]): Promise<void> {
  while (rows.length > 0) {
    const written = await startJob(runtime, {
      cause,
      async run(frame) {
        let count = 0
        do await writeRow(frame, table, rows[count]!.key, rows[count]!.original)
        while (++count < rows.length && !isBatchFull(frame))
        return count
      }
    })
    rows.splice(0, written)
  }
}

/** Makes the table equal to the original. Tells whether that overruled rows that the replay had written. */
async function mirror(runtime: Runtime, source: Reads, table: string): Promise<boolean> {
  const rows: Mismatch[] = []
  let characters = 0
  let hasOverruled = false
  for await (const mismatch of mismatches(source, runtime.store, table)) {
    hasOverruled ||= mismatch.copy !== undefined
    characters += mismatch.original?.length ?? 0
    if (rows.push(mismatch) < COPY_BATCH.rows && characters < COPY_BATCH.characters) continue
    await writeAll(runtime, table, rows)
    characters = 0
  }
  await writeAll(runtime, table, rows)
  return hasOverruled
}

/** Copies models with `eventSourced: false`, models that have left the code, and the engine's own tables. */
async function copyUnlogged(runtime: Runtime, source: StoreSnapshot): Promise<string[]> {
  const { models, indexes } = runtime.catalog
  const retired = [...(await readSchema(source)).tables].filter(
    ([table, { kind }]) => kind === 'model' && !models.has(table) && !indexes.has(table)
  )
  const unlogged = [...models].filter(([, { definition }]) => definition.eventSourced === false)
  const copied = [...unlogged, ...retired].map(([table]) => table)
  const internal = (await source.tables()).filter((table) => table.startsWith('$') && table !== SCHEMA_TABLE)
  let hasOverruled = false
  for (const table of [...copied, ...internal]) if (await mirror(runtime, source, table)) hasOverruled = true

  const migrations = (await source.scan(SCHEMA_TABLE, { from: '', to: null })).filter(({ key }) =>
    key.startsWith(MIGRATION_PREFIX)
  )
  // An index function may keep its unfinished work in such a model, and has then lost it.
  const doubtful = hasOverruled ? [...indexes.values()].filter(({ definition }) => 'function' in definition) : []
  await startJob(runtime, {
    cause,
    run(frame) {
      const put = (key: string, value: string): void => frame.transaction().put(SCHEMA_TABLE, key, value)
      for (const { key, value } of migrations) put(key, value)
      for (const [table, record] of retired) put(tableKey(table), JSON.stringify(record))
      for (const index of doubtful) put(tableKey(index.table), JSON.stringify(indexRecord(index, null)))
    }
  })
  await applySchema(runtime, { skipMigrations: true })
  return copied
}

async function compare(original: Reads, copy: Reads, table: string): Promise<TableDifference> {
  const found: TableDifference = { table, missing: 0, extra: 0, changed: 0, examples: [] }
  for await (const row of mismatches(original, copy, table)) {
    found[row.copy === undefined ? 'missing' : row.original === undefined ? 'extra' : 'changed']++
    if (found.examples.length < EXAMPLES) found.examples.push(row.key)
  }
  return found
}

async function rebuild(runtime: Runtime, source: StoreSnapshot): Promise<ReplayReport> {
  await source.copyLogTo(runtime.store)
  await applySchema(runtime, { skipMigrations: true })
  const events = await replayEvents(runtime)
  const copied = await copyUnlogged(runtime, source)
  const differences: TableDifference[] = []
  for (const table of runtime.catalog.models.keys()) {
    if (!copied.includes(table)) differences.push(await compare(source, runtime.store, table))
  }
  return { ...events, copied, differences: differences.filter(({ examples }) => examples.length > 0) }
}

/** Rebuilds the models from the log of `db` in the empty database `into`. `db` is only read, as of one commit. */
export async function replay(
  config: AppConfig,
  options: ToolOptions & { readonly into: string }
): Promise<ReplayReport> {
  const original = await openStore(options.db, { readOnly: true })
  try {
    return await withSnapshot(original, (source) =>
      withRuntime(config, { ...options, db: options.into }, (runtime) => rebuild(runtime, source))
    )
  } finally {
    await original.close()
  }
}

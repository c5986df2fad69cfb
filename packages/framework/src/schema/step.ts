import type { Entry } from '@livewright/store'
import type { Frame } from '../engine/frame.ts'

export type SchemaOperation =
  | 'createModel'
  | 'renameModel'
  | 'createProperty'
  | 'renameProperty'
  | 'fillProperty'
  | 'createIndex'
  | 'rebuildIndex'
  | 'runMigration'
  | 'deleteModel'
  | 'deleteProperty'
  | 'deleteIndex'

/** A difference between the code and the database. */
export interface SchemaChange {
  readonly service: string
  readonly operation: SchemaOperation
  readonly name: string
  /** For a change to a property. */
  readonly model?: string
  /** For a rename. */
  readonly from?: string
  /** It drops data, so a start never applies it. */
  readonly needsForce?: true
}

/** One walk over a table in key order. What `visit` writes is committed together with the place that it has reached. */
export interface Pass {
  readonly table: string
  /** The most rows in one transaction, if the usual number does not suit it. */
  readonly batchRows?: number
  visit(frame: Frame, entry: Entry): Promise<unknown> | void
}

/** Work that happens exactly once, however often the process dies in it. */
export interface Step {
  /** Such as `Building index blog_Post_byDate`. It also tells whose cursor is stored. */
  readonly title: string
  /** Where in the code to look when it fails, and what to do then. */
  readonly where: string
  readonly advice: string
  readonly changes: readonly SchemaChange[]
  readonly passes: readonly Pass[]
  /** Its row of the schema table, if the cursor has to outlive a change of the code. `finish` overwrites it. */
  readonly cursorKey?: string
  readonly timeout?: number | undefined
  /** The last transaction, which records that the step is done. */
  finish(frame: Frame): Promise<void> | void
}

export function clearing(table: string): Pass {
  return { table, visit: (frame, { key }) => frame.transaction().delete(table, key) }
}

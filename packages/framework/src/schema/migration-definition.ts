import type { App } from '../app.ts'
import type { TableHandle } from '../data/index-handle.ts'
import type { Emit, Service } from '../definition/context.ts'
import type { AnyRow } from '../definition/model.ts'

export interface MigrationContext {
  readonly app: App
  readonly serviceName: string
  readonly service: Service
  /** Unlike a direct write, an event is in the log, so a replay repeats it. */
  readonly emit: Emit
}

interface MigrationBase {
  /** What is remembered of it. Under another name it would run again. */
  readonly name: string
  /** In milliseconds, for one transaction. The default is ten minutes. */
  readonly timeout?: number
}

/** One transaction, within the limits of a command. */
interface WholeMigration extends MigrationBase {
  run(context: MigrationContext): unknown
}

/** For a table of any size: each row is handled once, in batches, and a restart goes on where the last batch ended. */
interface RowMigration<Row extends { id: string }> extends MigrationBase {
  readonly model: TableHandle<Row>
  each(row: Row, context: MigrationContext): unknown
}

export type MigrationDefinition<Row extends { id: string } = AnyRow> = WholeMigration | RowMigration<Row>

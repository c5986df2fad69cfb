import { app } from '../app.ts'
import { createEmit } from '../calls/context.ts'
import { parseRow } from '../data/rows.ts'
import type { Runtime } from '../engine/runtime.ts'
import { perform } from '../engine/steps.ts'
import { DefinitionError, itemOf } from '../errors.ts'
import type { MigrationContext, MigrationDefinition } from './migration-definition.ts'
import { migrationKey, SCHEMA_TABLE, type StoredSchema } from './records.ts'
import type { Pass, Step } from './step.ts'

function checkShape(migration: MigrationDefinition, where: string, { catalog }: Runtime): void {
  const isValid =
    'run' in migration
      ? typeof migration.run === 'function' && !('each' in migration)
      : typeof migration.each === 'function' && catalog.models.has(migration.model?.tableName)
  if (!isValid) throw new DefinitionError(where, 'it needs either run(context), or a "model" and each(row, context).')
}

function migrationStep(runtime: Runtime, serviceName: string, migration: MigrationDefinition): Step {
  const { name, timeout } = migration
  const where = itemOf(serviceName, 'migration', name)
  checkShape(migration, where, runtime)
  const key = migrationKey(serviceName, name)
  const service = runtime.service(serviceName)

  // As a nested step, so that its events are applied at its end, and nothing in it can commit apart from the cursor.
  const call = (handler: (context: MigrationContext) => unknown): Promise<unknown> =>
    perform(runtime, {
      cause: { type: 'transaction', name: `${serviceName}.${name}` },
      writesDirectly: true,
      run: (frame) => handler({ app, serviceName, service, emit: createEmit(frame, serviceName) })
    })

  const passes: Pass[] = []
  if ('each' in migration) {
    const table = migration.model.tableName
    passes.push({
      table,
      async visit(frame, entry) {
        // Read again, since the turn of an earlier row in this batch may have changed it.
        const row = parseRow(await frame.transaction().get(table, entry.key))
        if (row) await call((context) => migration.each(row, context))
      }
    })
  }
  return {
    title: `Running migration ${serviceName}.${name}`,
    where,
    advice: `Correct it and start again. ${passes.length > 0 ? 'It goes on after the rows that are done.' : 'It has changed nothing.'}`,
    changes: [{ service: serviceName, operation: 'runMigration', name }],
    passes,
    cursorKey: key,
    timeout,
    async finish(frame) {
      if ('run' in migration) await call((context) => migration.run(context))
      frame.transaction().put(SCHEMA_TABLE, key, JSON.stringify({ finishedAt: new Date(runtime.clock.now()) }))
    }
  }
}

/** By service in the order of the start, and within one in the order of declaration. */
export function migrationSteps(runtime: Runtime, stored: StoredSchema): Step[] {
  return runtime.definitions.flatMap((service) =>
    Object.values(service.migrations)
      .filter(({ name }) => !stored.migrated.has(migrationKey(service.name, name)))
      .map((migration) => migrationStep(runtime, service.name, migration))
  )
}

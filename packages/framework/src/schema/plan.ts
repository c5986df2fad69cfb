import type { IndexInfo } from '../data/catalog.ts'
import type { Runtime } from '../engine/runtime.ts'
import { dropPropertiesStep, dropTableStep } from './drops.ts'
import { buildStep, unbuiltIndexes } from './indexes.ts'
import { migrationSteps } from './migrations.ts'
import { formerTable, planModel } from './models.ts'
import { readSchema, signatureOf, type StoredSchema } from './records.ts'
import type { SchemaChange, Step } from './step.ts'

/** The way from the stored data to the code. The lists of steps are in the order in which they run. */
export interface Plan {
  readonly stored: StoredSchema
  readonly signature: string
  /** Whether code with another schema was the last to start. */
  readonly isNewVersion: boolean
  readonly unbuilt: readonly IndexInfo[]
  readonly models: readonly Step[]
  /** One for each of `unbuilt`. */
  readonly builds: readonly Step[]
  readonly migrations: readonly Step[]
  /** Last, so that a migration can still read a property that has left the code. */
  readonly drops: readonly Step[]
}

/** Only reads. */
export async function planSchema(runtime: Runtime): Promise<Plan> {
  const { catalog, store } = runtime
  const stored = await readSchema(store)
  const signature = signatureOf(catalog)
  const unbuilt = unbuiltIndexes(catalog, stored)
  const inUse = new Set([...catalog.models.keys(), ...catalog.indexes.keys()])
  const models: (Step | undefined)[] = []
  const drops: (Step | undefined)[] = []
  for (const model of catalog.models.values()) {
    const former = formerTable(model, catalog.models, stored)
    if (former !== undefined) inUse.add(former)
    const { step, record } = planModel(model, former, stored)
    models.push(step)
    drops.push(dropPropertiesStep(model, record))
  }
  for (const [table, record] of stored.tables) if (!inUse.has(table)) drops.push(dropTableStep(table, record))
  return {
    stored,
    signature,
    isNewVersion: !stored.version?.startsWith(signature),
    unbuilt,
    models: models.filter((step) => step !== undefined),
    builds: unbuilt.map((index) => buildStep(index, stored)),
    migrations: migrationSteps(runtime, stored),
    drops: drops.filter((step) => step !== undefined)
  }
}

export function safeSteps({ models, builds, migrations }: Plan): Step[] {
  return [...models, ...builds, ...migrations]
}

export function changesOf(steps: readonly Step[]): SchemaChange[] {
  return steps.flatMap(({ changes }) => changes)
}

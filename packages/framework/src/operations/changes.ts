import type { AppConfig } from '../definition/config.ts'
import { applySchema, type ApplyOptions } from '../schema/apply.ts'
import { changesOf, planSchema, safeSteps } from '../schema/plan.ts'
import type { SchemaChange } from '../schema/step.ts'
import { withRuntime, type ToolOptions } from './with-runtime.ts'

/** What a start would apply, and then what only a forced update would. It works beside a running server. */
export function pendingChanges(config: AppConfig, options: ToolOptions): Promise<SchemaChange[]> {
  return withRuntime(config, { ...options, readOnly: true }, async (runtime) => {
    const plan = await planSchema(runtime)
    return changesOf([...safeSteps(plan), ...plan.drops])
  })
}

/** Applies what a start would, and drops the data that `mayDrop` agrees to. */
export function updateSchema(
  config: AppConfig,
  options: ToolOptions & Pick<ApplyOptions, 'mayDrop'>
): Promise<{ applied: SchemaChange[]; left: SchemaChange[] }> {
  return withRuntime(config, options, async (runtime) => ({
    applied: await applySchema(runtime, options),
    left: changesOf((await planSchema(runtime)).drops)
  }))
}

// What the relations plugin and the standard services build on. It is no API for apps.
import { currentFrame, currentRuntime } from './engine/scope.ts'

export type * from './index.ts'
export type { IndexRow } from './data/index-streams.ts'
export { IndexHandle } from './data/index-handle.ts'
export { Model } from './data/model.ts'
export { computeValues } from './definition/properties.ts'
export { CodedError, DefinitionError, itemOf } from './errors.ts'
export { suggestNames } from './util/nearest.ts'
export { copyData, isPlainObject, mergeDeep, toArray, type Values } from './util/objects.ts'

/** How many rows the current transaction has written and may write, for work that can be split into batches. */
export function writesSoFar(): { readonly count: number; readonly limit: number } {
  const frame = currentFrame()
  return { count: frame?.work ? frame.transaction().writeCount : 0, limit: currentRuntime().limits.commandWrites }
}

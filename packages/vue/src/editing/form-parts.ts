// What @livewright/auto-form is built from. The two packages are released together, and apps do not import this.
export { withFields } from '../data/with-fields.ts'
export type { RefWithFields } from '../data/with-fields.ts'
export { delayed } from './delayed.ts'
export { propertyErrorsOf } from './validation.ts'
export { changedFields, isSame, isValues, merge, snapshot, valueAt } from './values.ts'
export type { Values } from './values.ts'
export { WorkingCopy } from './working-copy.ts'

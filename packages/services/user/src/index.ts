import { definition } from './definition.ts'
import './display-name.ts'
import { defineUserRelations } from './relations/index.ts'
import './sign-in.ts'

defineUserRelations(definition)

export default definition
export type { ItemMerge, PropertyMerge } from './relations/index.ts'
export { User } from './user.ts'

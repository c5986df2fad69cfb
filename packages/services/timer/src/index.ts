import './calls.ts'
import { definition } from './definition.ts'
import './worker.ts'

export default definition

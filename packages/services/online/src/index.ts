import { definition } from './definition.ts'
import './views.ts'

export default definition

import { definition } from './definition.ts'
import './interval.ts'
import './schedule.ts'

export default definition

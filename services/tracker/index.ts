import definition from './definition.ts'
import './project.ts'
import './task.ts'
import './comment.ts'
import './reminder.ts'
import './viewer.ts'
import './demo.ts'

export default definition

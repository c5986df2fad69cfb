import { definition } from './definition.ts'
import './passwords.ts'
import './sign-up.ts'

export default definition
export type { MailFacts } from './mails.ts'

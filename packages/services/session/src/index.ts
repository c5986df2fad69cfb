import './authenticator.ts'
import { definition } from './definition.ts'
import './renewal.ts'

definition.view({
  name: 'currentSession',
  returns: { type: 'session_Session' },
  access: () => true,
  compute: (_, { client }) => (client.session === undefined ? null : { id: client.session })
})

export default definition

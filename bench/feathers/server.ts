// The speed scenario as a Feathers 5 app, laid out as its generator does: socket.io, a Knex service, TypeBox schemas
// and channels. SQLite syncs before each answer. There is no event log, and a page costs no count query.
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { feathers, type HookContext, type Params, type RealTimeConnection } from '@feathersjs/feathers'
import { KnexService } from '@feathersjs/knex'
import { Ajv, hooks, resolve } from '@feathersjs/schema'
import socketio from '@feathersjs/socketio'
import type {} from '@feathersjs/transport-commons'
import { getValidator, querySyntax, Type, type Static } from '@feathersjs/typebox'
import knex from 'knex'

const filename = process.argv[2]
if (!filename) throw new Error('Usage: node server.ts NEW_DATABASE_FILE')

const db = knex({ client: 'better-sqlite3', connection: { filename }, useNullAsDefault: true })
// Knex keeps one connection to a SQLite file, so these hold for every query.
await db.raw('pragma journal_mode = wal')
await db.raw('pragma synchronous = full')
await db.schema.createTable('messages', (table) => {
  table.increments('id')
  table.string('room')
  table.string('body')
  table.string('sentAt')
  table.index(['room', 'sentAt'])
})

const text = Type.String({ minLength: 1 })
const messageSchema = Type.Object({ id: Type.Number(), room: text, body: text, sentAt: text })
const dataSchema = Type.Pick(messageSchema, ['room', 'body'], { additionalProperties: false })
const querySchema = querySyntax(Type.Pick(messageSchema, ['room', 'sentAt']))
type Message = Static<typeof messageSchema>

const app = feathers().configure(socketio())
const channelOf = (room: string) => app.channel(`rooms/${room}`)

app.use('messages', new KnexService<Message>({ Model: db, name: 'messages' }), { methods: ['find', 'create'] })
app.service('messages').hooks({
  before: {
    find: [hooks.validateQuery(getValidator(querySchema, new Ajv({ coerceTypes: true })))],
    create: [
      hooks.validateData(getValidator(dataSchema, new Ajv())),
      hooks.resolveData(resolve<Message, HookContext>({ sentAt: () => new Date().toISOString() }))
    ]
  }
})
app.service('messages').publish('created', ({ room }: Message) => channelOf(room))

app.use('subscriptions', {
  async create({ room }: { room: string }, { connection }: Params): Promise<object> {
    channelOf(room).join(connection as RealTimeConnection)
    return { room }
  }
})

const server = createServer()
await app.setup(server)
server.listen(0, '127.0.0.1', () => {
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})

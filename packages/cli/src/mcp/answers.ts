import { app, type ServiceDefinition } from '@livewright/framework'
import { readEvents } from '@livewright/framework/operations'
import { ClientError, type Engine } from '@livewright/framework/runtime'
import type { Client } from '@livewright/protocol'
import { openStore } from '@livewright/store'
import { stringify } from 'yaml'
import { CliError } from '../cli-error.ts'
import { findItem, findService, whereToFind } from '../describe/items.ts'
import { outline } from '../describe/outline.ts'
import type { Caller, CallRequest, DescribeRequest, EventsRequest } from './requests.ts'

const SESSION = 'mcp'

function overview({ name, models, actions, views }: ServiceDefinition): string {
  const counts = `${Object.keys(actions).length} actions, ${Object.keys(views).length} views`
  return `${name}: ${counts}. Models: ${Object.keys(models).join(', ') || 'none'}`
}

export function describe(all: readonly ServiceDefinition[], { service, kind, name }: DescribeRequest): string {
  if (kind === undefined && name === undefined) {
    return service === undefined ? all.map(overview).join('\n') : outline(findService(all, service))
  }
  if (kind === undefined || name === undefined) throw new CliError('Give "kind" and "name" together.')
  if (service === undefined) {
    throw new CliError(`Give "service" too. ${whereToFind(all, kind, name).replaceAll('--', '')}`)
  }
  return stringify(findItem(all, findService(all, service), kind, name), { aliasDuplicateObjects: false })
}

async function clientOf({ user, roles }: Caller): Promise<Client> {
  const users = app.startedServices.user?.models.User
  if (user === undefined || !users) return { session: SESSION, roles: roles ?? [], ...(user && { user }) }
  const [id] = user.includes('@') ? await app.trigger({ type: 'findUserByEmail' }, { email: user }) : [user]
  const row = typeof id === 'string' ? await users.get(id) : null
  if (!row) throw new CliError(`There is no user ${JSON.stringify(user)}. Give an id, or the address of an account.`)
  return { session: SESSION, user: row.id, roles: roles ?? (row.roles as string[] | undefined) ?? [] }
}

/** A row on each line, so that a long list can be cut between rows. */
function readable(json: string | undefined): string {
  const value: unknown = JSON.parse(json ?? 'null')
  if (!Array.isArray(value) || value.length === 0) return json ?? 'null'
  return `[\n${value.map((row) => JSON.stringify(row)).join(',\n')}\n]`
}

export function call(engine: Engine, request: CallRequest): Promise<string> {
  const { type, service, name, parameters = {} } = request
  return engine.within(async () => {
    const connection = engine.connectAs(await clientOf(request))
    try {
      return readable(await connection[type === 'view' ? 'get' : 'command'](service, name, parameters))
    } catch (error) {
      if (!(error instanceof ClientError)) throw error
      const isBug = error.message.startsWith('internalError') && error.cause instanceof Error
      throw new CliError(`Refused: ${error.message}${isBug ? `\n${(error.cause as Error).stack}` : ''}`)
    } finally {
      connection.close()
    }
  })
}

export async function recentEvents(db: string, { service, event, limit }: EventsRequest): Promise<string> {
  if (db === ':memory:') throw new CliError('The log of a database in memory cannot be read. Use a file for --db.')
  const store = await openStore(db, { readOnly: true })
  try {
    const lines: string[] = []
    for await (const logged of readEvents(store, { service, type: event, reverse: true })) {
      if (lines.push(JSON.stringify({ ...logged, time: new Date(logged.time) })) === limit) break
    }
    return lines.join('\n') || 'No event matches.'
  } finally {
    await store.close()
  }
}

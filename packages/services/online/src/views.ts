import { hash } from 'node:crypto'
import { ObservableValue, type Client, type Observer, type Properties, type Service } from '@livewright/framework'
import { definition, Presence } from './definition.ts'
import { observersOf } from './observers.ts'
import type { Subject } from './presence.ts'

type Values = Record<string, unknown>

/** Whose presence it is, and the parameters that say so. Undefined for someone who cannot be present that way. */
type Who = (client: Client) => [kind: string, identity: Values] | undefined

const LONGEST_PARAMETERS = 2000

function subjectOf(who: Who, { group, session, user, ...given }: Values, client: Client): Subject | undefined {
  const name = String(group ?? '')
  if (!/^(\p{L}[\p{L}\p{N}_]{0,63})?$/u.test(name)) throw { properties: { group: 'wrongName' } }
  const [kind, identity] = who(client) ?? []
  if (!kind) return undefined
  // `session` and `user` were taken out above: listeners trust them.
  const parameters = { ...given, ...(name && { group }), ...identity }
  const text = JSON.stringify(Object.entries(parameters).sort(([a], [b]) => (a < b ? -1 : 1)))
  if (text.length > LONGEST_PARAMETERS) throw new Error('parametersTooLong')
  const trigger = kind + name.charAt(0).toUpperCase() + name.slice(1)
  return { id: hash('sha256', trigger + text, 'base64url'), trigger, parameters }
}

/** The number of observers on all servers. Observing it makes one more. */
class ObserverCount extends ObservableValue<number> {
  readonly #open: () => () => void
  #close: (() => void) | undefined

  constructor(service: Service, subject: Subject) {
    super()
    const stored = Presence.observable(subject.id)
    const follower = {
      // Its own observer counts before the store has heard of it.
      set: (row: { count: number } | null) => this.set(Math.max(1, row?.count ?? 0)),
      error: (error: unknown) => this.error(error)
    }
    this.#open = () => {
      observersOf(service)?.add(subject, 1)
      stored.observe(follower)
      return () => {
        stored.unobserve(follower)
        observersOf(service)?.add(subject, -1)
      }
    }
  }

  override observe(observer: Observer): void {
    this.#close ??= this.#open()
    super.observe(observer)
  }

  override unobserve(observer: Observer): void {
    super.unobserve(observer)
    if (!this.useless()) return
    this.#close?.()
    this.#close = undefined
  }
}

function defineView(name: string, who: Who, properties: Properties = {}): void {
  definition.view({
    name,
    properties: { group: { type: String }, ...properties },
    openParameters: true,
    returns: { type: Number },
    access: () => true,
    get: async (parameters, { client }) => (await Presence.get(subjectOf(who, parameters, client)?.id))?.count ?? 0,
    observable(parameters, { client, service }) {
      const subject = subjectOf(who, parameters, client)
      return subject ? new ObserverCount(service, subject) : new ObservableValue(0)
    }
  })
}

const asSession: Who = ({ session }) => (session === undefined ? undefined : ['session', { session }])
const asUser: Who = ({ user }) => (user === undefined ? undefined : ['user', { user }])

defineView('session', asSession)
defineView('user', asUser)
defineView('self', (client) => asUser(client) ?? asSession(client))
defineView('object', () => ['object', {}], { objectType: { type: 'type' }, object: { type: String } })

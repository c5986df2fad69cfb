import { App, app, type HandlerContext, type Triggers } from '@livewright/framework'
import { dueWorker } from '@livewright/framework/due'
import { definition } from './definition.ts'
import { User } from './user.ts'

const BUCKET = 128

/** Its id is the session. */
const AuthenticatedUser = definition.model({
  name: 'AuthenticatedUser',
  eventSourced: false,
  properties: {
    user: { type: User, validation: ['nonEmpty'] },
    session: { type: 'session_Session', validation: ['nonEmpty'] },
    signedInAt: { type: Date, validation: ['nonEmpty'] },
    expiresAt: { type: Date, validation: ['nonEmpty'] }
  },
  indexes: { byUser: { property: 'user' }, byExpiry: { property: 'expiresAt' } }
})

interface SignIn {
  readonly user: string
  readonly session: string
}

function lifetimes({ config } = definition): { idle: number; longest: number } {
  const { idleTimeout = '30d', signInLifetime = '180d' } = config as Record<string, number | string | undefined>
  return { idle: App.utils.parseDuration(idleTimeout), longest: App.utils.parseDuration(signInLifetime) }
}

// A mistake in the settings stops the start, and not the first sign-in.
definition.whenConfigured((configured) => void lifetimes(configured))

function expiryOf(signedInAt: number, now: number): number {
  const { idle, longest } = lifetimes()
  return Math.min(now + idle, signedInAt + longest)
}

async function signOut({ user, session }: SignIn, { trigger }: Triggers): Promise<void> {
  await AuthenticatedUser.delete(session)
  await trigger({ type: 'signedOut' }, { user, session })
}

async function signIn({ user, session }: SignIn, context: HandlerContext): Promise<string> {
  if (!(await User.get(user))) throw new Error('userNotFound')
  const before = await AuthenticatedUser.get(session)
  if (before && before.user !== user) await signOut(before, context)
  await context.trigger({ type: 'signedIn' }, { user, session })
  const now = context.service.clock.now()
  const times = { signedInAt: new Date(now), expiresAt: new Date(expiryOf(now, now)) }
  await AuthenticatedUser.create({ id: session, user, session, ...times }, { replace: true })
  return user
}

async function signOutEverywhere(user: string, except: string | null | undefined, context: Triggers): Promise<void> {
  for (;;) {
    const found = await AuthenticatedUser.indexRangeGet('byUser', [user], { limit: BUCKET })
    for (const row of found) if (row.session !== except) await signOut(row, context)
    if (found.length < BUCKET) return
  }
}

definition.authenticator({
  name: 'user',
  // A new connection is what counts as activity.
  async prepareCredentials({ session }) {
    const row = await AuthenticatedUser.get(session)
    if (!row) return
    const now = app.startedServices.user!.clock.now()
    const [stored, wanted] = [Date.parse(row.expiresAt), expiryOf(Date.parse(row.signedInAt), now)]
    if (stored <= now || Math.abs(wanted - stored) < lifetimes().idle / 30) return
    // A database that takes no writes must not keep people from reading.
    await AuthenticatedUser.update(row.id, { expiresAt: new Date(wanted) }, { ifExists: true }).catch((err: unknown) =>
      app.startedServices.user!.logger.warn({ err }, 'A sign-in could not be prolonged')
    )
  },
  async credentials({ session }) {
    const row = await AuthenticatedUser.get(session)
    if (!row || Date.parse(row.expiresAt) <= app.startedServices.user!.clock.now()) return null
    const user = await User.get(row.user)
    return user && { user: user.id, roles: user.roles ?? [] }
  }
})

definition.worker(
  dueWorker('expiry', AuthenticatedUser, 'byExpiry', async (row, { service, afterCommit }) => {
    try {
      await service.transaction((context) => signOut(row, context))
    } catch (err) {
      await AuthenticatedUser.delete(row)
      afterCommit(() => service.logger.error({ err }, 'A listener of signedOut failed. The sign-in expired anyway.'))
    }
  })
)

const user = { type: User, validation: ['nonEmpty'] } as const
const session = { type: 'session_Session', validation: ['nonEmpty'] } as const

definition.trigger({ name: 'signIn', properties: { user, session }, returns: { type: User }, execute: signIn })

definition.trigger({
  name: 'signUpAndSignIn',
  properties: { session, user: { type: User }, roles: { type: Array, of: { type: String } } },
  returns: { type: User },
  async execute({ session, user, roles }, context) {
    const created = await context.triggerService({ service: 'user', type: 'signUp' }, { user, roles })
    return signIn({ user: created as string, session }, context)
  }
})

definition.trigger({
  name: 'signOutEverywhere',
  properties: { user, except: { type: 'session_Session' } },
  execute: ({ user, except }, context) => signOutEverywhere(user, except, context)
})

definition.trigger({
  name: 'sessionKeyShared',
  properties: { session },
  async execute({ session }, context) {
    const row = await AuthenticatedUser.get(session)
    if (row) await signOut(row, context)
  }
})

definition.trigger({
  name: 'deleteUser_User',
  properties: { object: user },
  async execute({ object: user }, context) {
    await signOutEverywhere(user, undefined, context)
    await context.trigger({ type: 'userDeleted' }, { user })
  }
})

definition.action({
  name: 'signOut',
  access: () => true,
  async execute(_, context) {
    const row = await AuthenticatedUser.get(context.client.session)
    if (!row) throw new Error('notSignedIn')
    await signOut(row, context)
  }
})

definition.action({
  name: 'switchUser',
  properties: { to: user },
  returns: { type: User },
  access: ['admin'],
  async execute({ to }, context) {
    const { client, service, afterCommit } = context
    if (client.session === undefined) throw new Error('noSession')
    afterCommit(() => service.logger.info({ admin: client.user, user: to }, 'An admin switched to another user'))
    return signIn({ user: to, session: client.session }, context)
  }
})

import { App } from '@livewright/framework'
import { CodedError, DefinitionError, type ServiceDefinition, type Values } from '@livewright/framework/plugin'
import { joinNames, pick, USER } from '@livewright/relations-plugin/kit'
import { ANY_ROLE, definition, message, objectParameters, someRoles, text, union } from './definition.ts'
import { addRoles, mayPassOn, write } from './granting.ts'
import { AccessInvitation } from './models.ts'
import { grantId, personOf } from './roles.ts'

// An invitation is filed under the address. If that has an account, the user gets a copy, whose `copyOf` is the id of
// the original. The object's list leaves copies out, so an inviter does not learn which addresses have an account.

const IDENTIFIERS = ['contactOrUserType', 'contactOrUser', 'objectType', 'object']

function defineInvite(service: ServiceDefinition, kind: string): void {
  const [isEmail, Kind] = [kind === 'email', joinNames([kind])]
  const address = { type: String, validation: ['nonEmpty', isEmail ? 'email' : { name: 'maxLength', length: 254 }] }
  service.action({
    name: `invite${Kind}`,
    properties: { ...({ [kind]: address } as object), ...objectParameters, roles: someRoles, message },
    access: mayPassOn,
    async execute({ objectType, object, roles, message, ...rest }, context) {
      const written = String((rest as Values)[kind]).trim()
      const contact = isEmail ? written.toLowerCase() : written
      const { sessionOrUserType: fromType, sessionOrUser: from } = personOf(context.client)
      const file = async (contactOrUserType: string, contactOrUser: string, copyOf?: unknown): Promise<unknown> => {
        const earlier = await AccessInvitation.get(grantId(contactOrUserType, contactOrUser, { objectType, object }))
        const identifiers = { contactOrUserType, contactOrUser, objectType, object }
        const data = { roles: union(earlier?.roles, roles), message, fromType, from }
        const id = await write(context, 'setAccessInvitation', { ...identifiers, ...data })
        const link = { type: 'AccessInvitationUpdated', identifiers, data: { copyOf } }
        if (copyOf) await context.service.transaction((_, emit) => emit(link))
        return id
      }
      const original = await file(`${kind}_${Kind}`, contact)
      const user = (await context.trigger({ type: `findUserBy${Kind}` }, { [kind]: contact })).find(Boolean)
      if (typeof user === 'string') await file(USER, user, original)
      await context.trigger(
        { type: `sendInvitation${Kind}` },
        { [kind]: contact, message, objectType, object, path: service.config.invitationPath }
      )
    }
  })
}

definition.whenConfigured((service) => {
  const { contactTypes = ['email'] } = service.config
  if (!Array.isArray(contactTypes) || contactTypes.some((kind) => typeof kind !== 'string')) {
    throw new DefinitionError('Service accessControl', `"contactTypes" must be a list. Write contactTypes: ['email'].`)
  }
  for (const kind of contactTypes as string[]) defineInvite(service, kind)
})

// Plain events keep the two in step. A generated trigger would come back here, as the write is still to come.
definition.trigger({
  name: 'changeAccessControl_AccessInvitation',
  properties: { object: text, data: { type: Object } },
  async execute({ object: id, data }, _, emit) {
    const original = data ? null : await AccessInvitation.get((await AccessInvitation.get(id))?.copyOf)
    for (const twin of [original ?? [], await AccessInvitation.indexRangeGet('byOriginal', [id])].flat()) {
      const identifiers = pick(twin, IDENTIFIERS)
      if (data)
        emit({ type: 'AccessInvitationUpdated', identifiers, data: pick(data, ['roles', 'message', 'lastUpdate']) })
      else emit({ type: 'AccessInvitationReset', identifiers })
    }
  }
})

definition.view({
  name: 'objectOwnedAccessInvitations',
  properties: { ...objectParameters, ...App.rangeProperties },
  returns: { type: Array, of: { type: AccessInvitation }, indexed: true },
  accessControl: { roles: [ANY_ROLE, 'admin'] },
  daoPath: ({ objectType, object, ...range }) =>
    AccessInvitation.sortedIndexRangePath('originalsByObject', [objectType, object], App.extractRange(range))
})

definition.action({
  name: 'acceptInvitation',
  properties: objectParameters,
  access: (_, { client }) => Boolean(client.user),
  async execute({ objectType, object }, context) {
    const [target, user] = [{ objectType, object }, context.client.user!]
    const invitation = await AccessInvitation.get(grantId(USER, user, target))
    if (!invitation) throw new CodedError('not_found', `the user has no invitation to ${objectType} ${object}.`)
    await write(context, 'resetAccessInvitation', { contactOrUserType: USER, contactOrUser: user, ...target })
    await addRoles(context, personOf(context.client), target, invitation.roles)
  }
})

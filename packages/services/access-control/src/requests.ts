import { CodedError } from '@livewright/framework/plugin'
import { anyone, definition, message, objectParameters, ownerParameters, someRoles } from './definition.ts'
import { addRoles, mayPassOn, write } from './granting.ts'
import { Access, AccessRequest, PublicAccess } from './models.ts'
import { grantId, objectKey, personOf } from './roles.ts'

definition.action({
  name: 'requestAccess',
  description: 'Asks for roles among the availableRoles of the object. Answers whether they were granted at once.',
  properties: { ...objectParameters, roles: someRoles, message },
  returns: { type: Boolean },
  access: anyone,
  async execute({ objectType, object, roles, message }, context) {
    const target = { objectType, object }
    const open = await PublicAccess.get(objectKey(target))
    if (!open || !roles.every((role) => open.availableRoles?.includes(role))) {
      throw new CodedError('notAuthorized', `these roles are not among the availableRoles of ${objectType} ${object}.`)
    }
    const person = personOf(context.client)
    const id = grantId(person.sessionOrUserType, person.sessionOrUser, target)
    const held = (await Access.get(id))?.roles
    // Counting a repeat would let one person use up every automatic grant.
    if ((await AccessRequest.get(id)) || roles.every((role) => held?.includes(role))) {
      throw new CodedError('already_requested', `the client has asked for access to ${objectType} ${object} before.`)
    }
    if (!(open.autoGrantRequests > 0)) {
      await write(context, 'setAccessRequest', { ...person, ...target, roles, message })
      return false
    }
    await write(context, 'updatePublicAccess', { ...target, autoGrantRequests: open.autoGrantRequests - 1 })
    await addRoles(context, person, target, roles)
    return true
  }
})

definition.action({
  name: 'acceptAccessRequest',
  properties: { ...ownerParameters, ...objectParameters, roles: someRoles },
  access: mayPassOn,
  async execute({ sessionOrUserType, sessionOrUser, objectType, object, roles }, context) {
    await write(context, 'resetAccessRequest', { sessionOrUserType, sessionOrUser, objectType, object })
    await addRoles(context, { sessionOrUserType, sessionOrUser }, { objectType, object }, roles)
  }
})

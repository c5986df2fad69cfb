import { describe, expect, test } from 'vitest'
import { listen } from '../../../relations-plugin/test/support.ts'
import { ADDRESS, start as startWithAccounts } from '../../password-authentication/test/support.ts'
import { configOf, fleet, outcome, site, startSite, userOf } from './support.ts'

const s1 = site('s1')
const rolesOf = async (person) => (await person.get.accessControl.myAccessTo(s1)).roles

describe('managing grants', () => {
  test.each(['Access', 'SessionOrUserAndObjectOwnedAccess'])(
    'update%s and its reset need admin on the object',
    async (name) => {
      await using app = await startSite()
      const { owner, guest } = app
      await app.grant(guest, s1, 'reader')
      const [{ to: access }] = (await guest.get.accessControl.objectOwnedAccesses(s1)).filter(
        (row) => row.sessionOrUser === guest.id
      )
      const grant = { access, ...userOf(guest), ...s1 }
      for (const person of [owner, guest]) {
        expect(await outcome(person.actions.accessControl[`update${name}`]({ ...grant, roles: ['owner'] }))).toBe(
          'notAuthorized'
        )
      }
      await app.grant(owner, s1, 'admin')
      await owner.actions.accessControl[`update${name}`]({ ...grant, roles: ['writer'] })
      expect(await rolesOf(guest)).toEqual(['writer'])
      await owner.actions.accessControl[`reset${name}`](grant)
      expect(await rolesOf(guest)).toEqual([])
    }
  )

  test("the admin of one object reaches no other object's grant by its id", async () => {
    await using app = await startSite()
    await app.grant(app.guest, site(await app.call('fleet_createSite', { site: 's2' })), 'admin')
    const access = (await app.owner.get.accessControl.myAccess(s1)).id
    const { actions, get } = app.guest
    for (const claimed of [{ ...userOf(app.guest), ...site('s2') }, site('s2'), {}]) {
      for (const call of [
        actions.accessControl.resetAccess,
        actions.accessControl.deleteAccess,
        get.accessControl.access
      ]) {
        expect(await outcome(call({ ...claimed, access }))).toMatch(/^not_?authorized$/i)
      }
    }
    expect(await outcome(get.accessControl.sessionOrUserOwnedAccesses({ ...userOf(app.owner), ...site('s2') }))).toBe(
      'notAuthorized'
    )
    expect(await outcome(app.as({ roles: ['editor'] }).get.accessControl.objectOwnedAccesses(s1))).toBe('notAuthorized')
  })

  test('anyone reads the public access, and an admin sets it', async () => {
    await using app = await startSite()
    const visitor = await app.visitor()
    const publish = () => app.owner.actions.accessControl.setOrUpdatePublicAccess({ ...s1, sessionRoles: ['reader'] })
    expect(await outcome(publish())).toBe('notAuthorized')
    expect(await visitor.get.accessControl.publicAccess(s1)).toBeNull()
    await app.grant(app.owner, s1, 'admin')
    await publish()
    expect(await visitor.get.fleet.device({ device: 'd1' })).toMatchObject({ site: 's1' })
    expect(await visitor.get.accessControl.myAccessibleObjects()).toEqual([])
  })
})

describe('requests', () => {
  const ask = (person, ...roles) => person.actions.accessControl.requestAccess({ ...s1, roles })

  test('need an available role, and add to the roles that one has', async () => {
    await using app = await startSite()
    const { owner, guest } = app
    expect(await outcome(ask(guest, 'owner'))).toBe('notAuthorized')
    await app.call('accessControl_setPublicAccess', { ...s1, availableRoles: ['owner'] })
    await app.grant(guest, s1, 'reader')
    expect([await outcome(ask(guest, 'admin')), await ask(guest, 'owner'), await outcome(ask(guest, 'owner'))]).toEqual(
      ['notAuthorized', false, 'already_requested']
    )
    expect(await owner.get.accessControl.objectOwnedAccessRequests(s1)).toMatchObject([userOf(guest)])

    const accept = (person, role) =>
      outcome(person.actions.accessControl.acceptAccessRequest({ ...userOf(guest), ...s1, roles: [role] }))
    const tries = [
      await accept(guest, 'owner'),
      await accept(owner, 'admin'),
      await accept(owner, 'owner'),
      await accept(owner, 'owner')
    ]
    expect(tries).toEqual(['notAuthorized', 'notAuthorized', 'allowed', 'not_found'])
    expect(await rolesOf(guest)).toEqual(['reader', 'owner'])
  })

  test('are granted at once only as often as allowed, and can be withdrawn', async () => {
    await using app = await startSite()
    await app.call('accessControl_setPublicAccess', { ...s1, availableRoles: ['reader'], autoGrantRequests: 2 })
    const people = await Promise.all([1, 2, 3].map(() => app.visitor()))
    const granted = await Promise.all(people.map((person) => ask(person, 'reader')))
    expect(granted.toSorted()).toEqual([false, true, true])
    const last = people[granted.indexOf(false)]
    expect(await last.get.accessControl.myAccessRequest(s1)).toMatchObject({ roles: ['reader'] })
    await last.actions.accessControl.resetMyAccessRequest(s1)
    expect(await app.rows('accessControl_AccessRequest')).toEqual([])
  })
})

describe('invitations', () => {
  async function startInviting() {
    const accounts = new Map()
    let mails
    const more = (fleet) => {
      fleet.trigger({ name: 'findUserByEmail', execute: ({ email }) => accounts.get(email) ?? null })
      mails = listen(fleet, 'sendInvitationEmail')
    }
    const app = await startSite({ more })
    accounts.set('guest@example.com', app.guest.id)
    const invite = (email, roles = ['owner'], from = app.owner) =>
      from.actions.accessControl.inviteEmail({ ...s1, email, roles, message: 'Come' })
    return Object.assign(app, { invite, mails })
  }

  test('a member finds the invitation, and accepting it adds to their roles', async () => {
    await using app = await startInviting()
    const { guest } = app
    await app.grant(guest, s1, 'reader')
    await app.invite(' Guest@Example.com')
    const views = guest.get.accessControl
    const invitation = { ...s1, roles: ['owner'], message: 'Come', from: app.owner.id }
    expect(await views.myAccessInvitationsByObjectType({ objectType: 'fleet_Site' })).toMatchObject([invitation])
    expect(
      await views.myAccessInvitationsByObjectTypeAndRole({ objectType: 'fleet_Site', role: 'owner' })
    ).toMatchObject([invitation])
    expect(await outcome(app.owner.actions.accessControl.acceptInvitation(s1))).toBe('not_found')
    await guest.actions.accessControl.acceptInvitation(s1)
    expect([await rolesOf(guest), await app.rows('accessControl_AccessInvitation')]).toEqual([['reader', 'owner'], []])
    expect(app.mails).toMatchObject([{ email: 'guest@example.com', message: 'Come' }])
  })

  test('a newcomer gets the invitation with the address', async () => {
    await using app = await startInviting()
    await app.invite('new@example.com')
    const newcomer = await app.signUp()
    await app.trigger(
      { type: 'contactConnected' },
      { contactType: 'email_Email', contact: 'new@example.com', user: newcomer.id }
    )
    expect(await newcomer.get.accessControl.myAccessInvitation(s1)).toMatchObject({ roles: ['owner'] })
    await newcomer.actions.accessControl.resetMyAccessInvitation(s1)
    expect(await app.rows('accessControl_AccessInvitation')).toEqual([])
  })

  test('the inviter cannot tell a member from a newcomer, and can change or withdraw either', async () => {
    await using app = await startInviting()
    await app.grant(app.owner, s1, 'admin')
    for (const email of ['guest@example.com', 'new@example.com']) await app.invite(email)
    const [member, newcomer] = await app.owner.get.accessControl.objectOwnedAccessInvitations(s1)
    expect(JSON.stringify(member)).not.toContain(app.guest.id)
    expect(Object.keys(member)).toEqual(Object.keys(newcomer))

    const address = { ...s1, contactOrUserType: 'email_Email', contactOrUser: 'guest@example.com' }
    await app.owner.actions.accessControl.updateAccessInvitation({ ...address, roles: ['reader'] })
    expect(await app.guest.get.accessControl.myAccessInvitation(s1)).toMatchObject({ roles: ['reader'] })
    await app.owner.actions.accessControl.resetAccessInvitation(address)
    expect(await outcome(app.guest.actions.accessControl.acceptInvitation(s1))).toBe('not_found')
  })

  test('the password service mails the newcomer, whose new account gets the invitation', async () => {
    await using app = await startWithAccounts({}, {}, configOf(fleet()))
    await app.triggerService({ service: 'fleet', type: 'fleet_createSite' }, { site: 's1' })
    const admin = await app.signUp({ roles: ['admin'] })
    await admin.actions.accessControl.inviteEmail({ ...s1, email: ADDRESS, roles: ['reader'] })
    const member = app.as({ user: await app.addMember() })
    await member.actions.accessControl.acceptInvitation(s1)
    expect(app.mails).toMatchObject([{ to: ADDRESS }])
    expect(await rolesOf(member)).toEqual(['reader'])
  })

  test('one offers only roles that one holds in person', async () => {
    await using app = await startInviting()
    await app.call('accessControl_setPublicAccess', { ...s1, userRoles: ['reader'] })
    const tries = [
      app.invite('a@example.com', ['admin']),
      app.invite('a@example.com', ['reader'], app.guest),
      app.invite('a@example.com', [], app.guest)
    ]
    expect(await Promise.all(tries.map(outcome))).toEqual(['notAuthorized', 'notAuthorized', 'invalid'])
  })
})

import { app as framework } from '@live-change/framework'
import { describe, expect, test } from 'vitest'
import { start, text } from '../../../relations-plugin/test/support.ts'
import { createDatabase } from '../../../store/test/postgres/index.ts'
import { configOf, fleet, guarded, outcome, site, startFleet, startSite, userOf } from './support.ts'

const d1 = { objectType: 'fleet_Device', object: 'd1' }

describe('rules', () => {
  const guardedBy = (roles) => (fleet) =>
    fleet.action({ name: 'act', accessControl: { roles, objects: ({ sites }) => sites.map(site) }, execute() {} })

  test.each([
    [['a', ['b', 'c']], ['a'], ['a'], 'allowed'],
    [['a', ['b', 'c']], ['b', 'c'], ['b', 'c'], 'allowed'],
    [['a', ['b', 'c']], ['b'], ['b'], 'notAuthorized'],
    [['a', 'b'], ['a'], ['b'], 'notAuthorized'],
    [['owner'], ['admin'], ['admin'], 'notAuthorized'],
    [[], [], [], 'allowed']
  ])('%j, with %j on one object and %j on the other: %s', async (roles, first, second, expected) => {
    await using app = await startSite({ more: guardedBy(roles) })
    await app.call('fleet_createSite', { site: 's2' })
    await app.grant(app.guest, site('s1'), ...first)
    await app.grant(app.guest, site('s2'), ...second)
    expect(await outcome(app.guest.actions.fleet.act({ sites: ['s1', 's2'] }))).toBe(expected)
  })

  test('a user makes an entity whose rule admits its owner, and a listener grants the role', async () => {
    const execute = async ({ objectType, object }, { client, triggerService }) => {
      const call = (type, data) =>
        triggerService({ service: 'accessControl', type }, { objectType, object, ...data, lastUpdate: new Date() })
      await Promise.all([
        call('accessControl_setAccess', {
          roles: ['owner'],
          sessionOrUserType: 'user_User',
          sessionOrUser: client.user
        }),
        call('accessControl_setPublicAccess', { userRoles: ['reader'], sessionRoles: [] })
      ])
    }
    await using app = await startFleet({ more: (fleet) => fleet.trigger({ name: 'createFleet_Site', execute }) })
    const [maker, other, visitor] = [await app.signUp(), await app.signUp(), await app.visitor()]
    const address = { site: await maker.actions.fleet.createSite({}) }
    const tries = (person) =>
      Promise.all([person.get.fleet.site(address), person.actions.fleet.updateSite(address)].map(outcome))
    expect([await tries(maker), await tries(other), await tries(visitor)]).toEqual([
      ['allowed', 'allowed'],
      ['allowed', 'notAuthorized'],
      ['notAuthorized', 'notAuthorized']
    ])
    await maker.actions.fleet.deleteSite(address)
    expect([await app.rows('accessControl_Access'), await app.rows('accessControl_PublicAccess')]).toEqual([[], []])
  })

  test('any other rule for making an entity asks for a global role, whatever object the caller names', async () => {
    const more = (fleet) => fleet.model({ name: 'Plan', entity: { writeAccessControl: ['planner'] } })
    await using app = await startSite({ more })
    await app.grant(app.guest, site('s1'), 'planner')
    expect(await outcome(app.guest.actions.fleet.createPlan(site('s1')))).toBe('notAuthorized')
    expect(await outcome(app.as({ roles: ['planner'] }).actions.fleet.createPlan({}))).toBe('allowed')
  })

  test('an access function sees the parent that the row has, not the one claimed', async () => {
    const isHome = ({ site }, { client }) => site === client.home
    const more = (fleet) =>
      fleet.model({ name: 'Log', itemOf: { what: 'Site', readAccess: isHome, writeAccess: isHome } })
    await using app = await startSite({ more })
    const log = await app.call('fleet_createLog', { site: 's1' })
    const [resident, other] = [app.as({ home: 's1' }), app.as({ home: 's2' })]
    expect(await outcome(other.get.fleet.log({ log, site: 's2' }))).toBe('notAuthorized')
    expect(await outcome(other.actions.fleet.deleteLog({ log, site: 's2' }))).toBe('notAuthorized')
    expect(await outcome(resident.actions.fleet.deleteLog({ log }))).toBe('allowed')
  })

  test('a move or a copy needs the right to the new parent too', async () => {
    const more = (fleet) => fleet.model({ name: 'Log', itemOf: { what: 'Site', copyAccessControl: ['owner'] } })
    await using app = await startSite({ more })
    await app.call('fleet_createSite', { site: 's2' })
    const log = await app.call('fleet_createLog', { site: 's1' })
    const { updateDevice, copyLog } = app.owner.actions.fleet
    const tries = () =>
      Promise.all([updateDevice({ device: 'd1', site: 's2' }), copyLog({ log, site: 's2' })].map(outcome))
    expect(await tries()).toEqual(['notAuthorized', 'notAuthorized'])
    await app.grant(app.owner, site('s2'), 'owner')
    expect(await tries()).toEqual(['allowed', 'allowed'])
  })

  test('accessControlParentsSource passes roles down to a plain model', async () => {
    let Photo
    const accessControlParentsSource = [{ property: 'of', type: 'fleet_Device' }]
    await using app = await startSite({
      more: (fleet) => (Photo = fleet.model({ name: 'Photo', properties: { of: text }, accessControlParentsSource }))
    })
    await app.within(() => Photo.create({ id: 'p1', of: 'd1' }))
    const photo = { objectType: 'fleet_Photo', object: 'p1' }
    const views = app.owner.get.accessControl
    expect(await views.myAccessesTo({ objects: [photo, site('s2')] })).toMatchObject([
      { roles: ['owner'] },
      { roles: [] }
    ])
    expect(await views.myAccessibleObjects({ objectType: 'fleet_Photo' })).toMatchObject([photo])
  })

  test("a session's roles are added to the user's at sign-in", async () => {
    await using app = await startSite()
    const visitor = await app.visitor()
    const { session } = visitor.client
    await app.call('accessControl_setAccess', {
      sessionOrUserType: 'session_Session',
      sessionOrUser: session,
      ...site('s1'),
      roles: ['reader']
    })
    expect(await visitor.get.accessControl.myAccessibleObjectsCount()).toBe(2)
    await app.triggerService({ service: 'user', type: 'signIn' }, { session, user: app.owner.id })
    expect(await app.rows('accessControl_Access')).toMatchObject([{ ...userOf(app.owner), roles: ['owner', 'reader'] }])
  })
})

describe('an open view', () => {
  test('empties when the role goes or the row moves, and fills again', async () => {
    await using app = await startSite()
    await app.call('fleet_createSite', { site: 's2' })
    const view = await app.guest.watch.fleet.device({ device: 'd1' })
    const roles = await app.guest.watch.accessControl.myAccessTo(d1)
    const seen = []
    for (const change of [
      () => app.grant(app.guest, site('s1'), 'reader'),
      () => app.call('fleet_updateDevice', { device: 'd1', site: 's2' }),
      () => app.grant(app.guest, site('s2'), 'reader'),
      () => app.call('accessControl_resetAccess', { ...userOf(app.guest), ...site('s2') })
    ]) {
      await change()
      seen.push([view.value?.site ?? view.error.code, ...roles.value.roles])
    }
    expect(seen).toEqual([['s1', 'reader'], ['notAuthorized'], ['s2', 'reader'], ['notAuthorized']])
  })

  test('empties when another server revokes the role', async () => {
    const db = await createDatabase()
    await using app = await startSite({ db })
    await using other = await startFleet({ db })
    const view = await app.owner.watch.fleet.device({ device: 'd1' })
    const list = await app.owner.watch.accessControl.myAccessibleObjects()
    expect([view.value.id, list.value.length]).toEqual(['d1', 2])
    await other.grant(app.owner, site('s1'))
    await expect
      .poll(() => [view.value, view.error?.code, list.value], { timeout: 30_000 })
      .toEqual([undefined, 'notAuthorized', []])
  })
})

describe('lists', () => {
  test('direct grants are listed and paged by type and by role, without the indexes', async () => {
    await using app = await startSite({ access: {} })
    for (const id of ['s2', 's3'])
      await app.grant(app.owner, site(await app.call('fleet_createSite', { site: id })), 'reader')
    const views = app.owner.get.accessControl
    const readable = { objectType: 'fleet_Site', role: 'reader', limit: 1 }
    const [first] = await views.myAccessesByObjectTypeAndRole(readable)
    expect([first, ...(await views.myAccessesByObjectTypeAndRole({ ...readable, gt: first.id }))]).toMatchObject([
      site('s2'),
      site('s3')
    ])
    expect(await views.myAccessesByObjectType({ objectType: 'fleet_Site', gt: first.id })).toMatchObject([site('s3')])
    expect(await views.myAccess(site('s1'))).toMatchObject({ roles: ['owner'] })
    expect(await outcome(views.myAccessibleObjects())).toBe('viewNotFound')
  })

  test("another person's list is for admins, and an object's also for its owner", async () => {
    await using app = await startSite()
    await app.grant(app.guest, site('s1'), 'reader')
    for (const ending of ['', 'Count']) {
      const tries = ({ get: { accessControl: views } }) =>
        Promise.all(
          [views[`accessibleObjects${ending}`](userOf(app.owner)), views[`objectAccesses${ending}`](d1)].map(outcome)
        )
      expect(await tries(app.guest)).toEqual(['notAuthorized', 'notAuthorized'])
      expect(await tries(app.owner)).toEqual(['notAuthorized', 'allowed'])
    }
  })

  test('the indexes have their documented keys', async () => {
    await using app = await startSite()
    const probe = framework.createServiceDefinition({ name: 'probe' })
    const firstKey = async (name) =>
      (await app.within(() => probe.foreignIndex('accessControl', name).rangeGet()))[0].id
    const [s1, device, user] = ['"fleet_Site":"s1"', '"fleet_Device":"d1"', `"user_User":"${app.owner.id}"`]
    expect(await firstKey('childByParent')).toBe(`${s1}:${device}_site`)
    expect(await firstKey('parentByChild')).toBe(`${device}:${s1}_site`)
    expect(await firstKey('pathsByAncestorDescendantRelation')).toContain(`${s1}:${device}_`)
    expect(await firstKey('expandedRoles')).toContain(`${device}:${user}:"owner"_`)
    expect(await firstKey('roleByOwnerAndObject')).toBe(`${user}:${device}:"owner"`)
    expect(await firstKey('objectByOwnerAndRole')).toBe(`${user}:"owner":${device}`)
    expect(await firstKey('ownerByObjectAndRole')).toBe(`${device}:"owner":${user}`)
  })

  test('a tree larger than one command is granted, revoked and deleted', async () => {
    await using app = await startSite({ limits: { commandWrites: 100 } })
    await Promise.all(Array.from({ length: 150 }, () => app.owner.actions.fleet.createDevice({ site: 's1' })))
    const counts = () =>
      Promise.all([app.owner, app.guest].map(({ get }) => get.accessControl.myAccessibleObjectsCount()))
    await app.grant(app.guest, site('s1'), 'reader')
    expect(await counts()).toEqual([152, 152])
    await app.grant(app.guest, site('s1'))
    expect(await counts()).toEqual([152, 0])
    await app.call('fleet_deleteSite', { site: 's1' })
    expect([await counts(), await app.rows('fleet_Device'), await app.rows('accessControl_IndexBacklog')]).toEqual([
      [0, 0],
      [],
      []
    ])
  })

  test('turning the indexes on, or adding a relation, lists what is stored', async () => {
    const withPart = (relation) => fleet((definition) => definition.model({ name: 'Part', ...relation }))
    const linked = withPart({ relatedTo: { what: 'Device', ...guarded } })
    await using app = await start(configOf(linked, {}), { restartable: true })
    const owner = await app.signUp()
    await app.call('fleet_createSite', { site: 's1' })
    await app.call('accessControl_setAccess', { ...userOf(owner), ...site('s1'), roles: ['owner'] })
    await app.call('fleet_createPart', { device: await app.call('fleet_createDevice', { site: 's1' }) })
    await app.restart({ config: configOf(linked) })
    expect(await owner.get.accessControl.myAccessibleObjectsCount()).toBe(2)
    await app.restart({ config: configOf(withPart({ itemOf: { what: 'Device', ...guarded } })) })
    expect(await owner.get.accessControl.myAccessibleObjectsCount()).toBe(3)
  })
})

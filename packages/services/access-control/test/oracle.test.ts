import { app as framework } from '@live-change/framework'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { createDatabase } from '../../../store/test/postgres/index.ts'
import { guarded, outcome, startFleet, userOf } from './support.ts'

const ROLES = ['owner', 'reader', 'writer']

function more(fleet) {
  fleet.model({ name: 'Folder', itemOfAny: guarded })
  fleet.model({ name: 'Cable', itemOf: { what: ['Site', 'Device'], ...guarded } })
  fleet.model({ name: 'Setting', propertyOf: { what: 'Device', ...guarded } })
  fleet.model({ name: 'Note', userItem: guarded })
  fleet.model({ name: 'Link', relatedTo: { what: 'Site', ...guarded } })
}

/** The same rules, kept as plain objects and asked by recursion. */
class Oracle {
  nodes = []

  static rolesOf = (node, holder) => [
    ...(node.grants.get(holder) ?? []),
    ...node.parents.flatMap((parent) => Oracle.rolesOf(parent, holder))
  ]
  static ancestorsOf = (node) => node.parents.flatMap((parent) => [parent, ...Oracle.ancestorsOf(parent)])

  add(model, object, parents) {
    this.nodes.push({ model, objectType: `fleet_${model}`, object, parents, grants: new Map() })
  }

  remove(node) {
    this.nodes = this.nodes.filter((other) => other !== node && !Oracle.ancestorsOf(other).includes(node))
  }
}

const lower = (name) => name[0].toLowerCase() + name.slice(1)
const targetOf = ({ objectType, object }) => ({ objectType, object })
const pickFrom = (list, at) => list[at % list.length]
const sorted = (list) => [...new Set(list)].sort()

function placeFor(model, oracle, users, [a, b]) {
  const some = (wanted, at) =>
    pickFrom(
      oracle.nodes.filter((node) => !wanted || node.model === wanted),
      at
    )
  const [site, device, any, user] = [some('Site', a), some('Device', b), some(undefined, a), pickFrom(users, a)]
  const asParent = { objectType: 'user_User', object: user.id, parents: [], grants: new Map([[user.id, ['owner']]]) }
  return {
    Site: [{}, []],
    Device: site && [{ site: site.object }, [site]],
    Folder: any && [{ ownerType: any.objectType, owner: any.object }, [any]],
    Cable: site && device && [{ site: site.object, device: device.object }, [site, device]],
    Setting: device && [{ device: device.object }, [device]],
    Note: [{ user: user.id }, [asParent]],
    Link: site && [{ site: site.object }, []]
  }[model]
}

async function apply(app, oracle, users, { kind, model, at, other, roles }) {
  const node = pickFrom(oracle.nodes, at)
  if (kind === 'create') {
    const [fields, parents] = placeFor(model, oracle, users, [at, other]) ?? []
    if (
      !fields ||
      oracle.nodes.some((node) => node.model === 'Setting' && model === 'Setting' && node.object === fields.device)
    )
      return
    return oracle.add(model, await app.call(`fleet_${model === 'Setting' ? 'set' : 'create'}${model}`, fields), parents)
  }
  if (!node) return
  const address = { [lower(node.model)]: node.object }
  if (kind === 'grant') {
    const user = pickFrom(users, other)
    if (roles.length > 0 || !node.grants.has(user.id)) await app.grant(user, targetOf(node), ...roles)
    else await app.call('accessControl_resetAccess', { ...userOf(user), ...targetOf(node) })
    node.grants.set(user.id, roles)
    if (roles.length === 0) node.grants.delete(user.id)
  } else if (kind === 'publish') {
    await app.call('accessControl_setPublicAccess', {
      ...targetOf(node),
      [other % 2 ? 'userRoles' : 'sessionRoles']: roles
    })
    node.grants.set('publicUser', other % 2 ? roles : []).set('publicSession', other % 2 ? [] : roles)
  } else if (kind === 'delete') {
    await app.call(`fleet_delete${node.model}`, address)
    oracle.remove(node)
  } else if (node.model !== 'Setting') {
    const [fields, parents] = placeFor(node.model, oracle, users, [other, at]) ?? []
    if (!fields) return
    const isCycle = parents.some((parent) => parent === node || Oracle.ancestorsOf(parent).includes(node))
    expect(await outcome(app.call(`fleet_update${node.model}`, { ...address, ...fields }))).toBe(
      isCycle ? 'invalid' : 'allowed'
    )
    if (!isCycle) node.parents = parents
  }
}

async function compare(app, oracle, users, visitor) {
  const admin = app.as({ roles: ['admin'] }).get.accessControl
  const holders = [...users.map(({ id }) => id), 'publicSession', 'publicUser']
  const facts = oracle.nodes.flatMap((node) =>
    holders.flatMap((holder) =>
      sorted(Oracle.rolesOf(node, holder)).map((role) => ({ holder, ...targetOf(node), role }))
    )
  )
  const lineOf = (row) =>
    [row.holder ?? (row.sessionOrUser || row.sessionOrUserType), row.objectType, row.object, row.role].join(' ')
  const check = async (views, name, parameters, holder) => {
    const { sessionOrUser, sessionOrUserType, ...filter } = { ...parameters, ...(holder && { holder }) }
    const expected = facts.filter((fact) => Object.entries(filter).every(([key, value]) => fact[key] === value))
    expect([name, (await views[name](parameters)).map(lineOf).sort()]).toEqual([name, expected.map(lineOf).sort()])
    expect(await views[`${name}Count`](parameters)).toBe(expected.length)
  }

  for (const node of oracle.nodes) {
    for (const person of [...users, visitor]) {
      const held = sorted(
        ['publicSession', ...(person !== visitor ? ['publicUser', person.id] : [])].flatMap((holder) =>
          Oracle.rolesOf(node, holder)
        )
      )
      expect(sorted((await person.get.accessControl.myAccessTo(targetOf(node))).roles)).toEqual(held)
      if (node.model === 'Setting') continue
      const read = await outcome(person.get.fleet[lower(node.model)]({ [lower(node.model)]: node.object }))
      expect(read).toBe(held.includes('owner') || held.includes('reader') ? 'allowed' : 'notAuthorized')
    }
    for (const filter of [{}, { role: 'reader' }])
      await check(admin, 'objectAccesses', { ...targetOf(node), ...filter })
  }
  for (const user of users) {
    for (const type of [{}, { objectType: 'fleet_Device' }, { objectType: 'fleet_Folder' }]) {
      for (const [ending, filter] of [['', type], ...ROLES.map((role) => ['ByRole', { ...type, role }])]) {
        await check(user.get.accessControl, `myAccessibleObjects${ending}`, filter, user.id)
        await check(admin, `accessibleObjects${ending}`, { ...filter, ...userOf(user) }, user.id)
      }
    }
  }

  const index = framework
    .createServiceDefinition({ name: 'probe' })
    .foreignIndex('accessControl', 'pathsByAncestorDescendantRelation')
  const paths = (await app.within(() => index.rangeGet())).map(
    (row) => `${row.ancestorType} ${row.ancestor} ${row.descendantType} ${row.descendant}`
  )
  const pairs = oracle.nodes.flatMap((node) =>
    Oracle.ancestorsOf(node).map((above) => `${above.objectType} ${above.object} ${node.objectType} ${node.object}`)
  )
  expect(paths.sort()).toEqual(sorted(pairs))
}

const weighted = (weights) =>
  fc.oneof(...Object.entries(weights).map(([value, weight]) => ({ arbitrary: fc.constant(value), weight })))
const step = fc.record({
  kind: weighted({ create: 9, grant: 5, move: 5, publish: 1, delete: 1 }),
  model: weighted({ Site: 2, Device: 3, Folder: 5, Cable: 2, Setting: 1, Note: 1, Link: 1 }),
  at: fc.noBias(fc.nat(1000)),
  other: fc.noBias(fc.nat(1000)),
  roles: fc.subarray(ROLES)
})

test.each([
  ['in one command each', 6, () => ({})],
  ['with work left to batches', 6, () => ({ limits: { commandWrites: 80 } })],
  ['on PostgreSQL', 1, async () => ({ limits: { commandWrites: 80 }, db: await createDatabase() })]
])('role checks and lists agree with a recursive oracle, %s', async (title, numRuns, options) => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 60, maxLength: 90 }), async (steps) => {
    await using app = await startFleet({ more, ...(await options()) })
    const users = [await app.signUp(), await app.signUp()]
    const oracle = new Oracle()
    for (const next of steps) await apply(app, oracle, users, next)
    await compare(app, oracle, users, await app.visitor())
  })
  await fc.assert(property, { seed: title.length, numRuns, endOnFailure: true })
})

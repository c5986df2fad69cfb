import { app as framework } from '@livewright/framework'
import { startTestApp } from '@livewright/server/testing'
import { expect, test } from 'vitest'
import { rowsOf, SECOND, startCluster } from '../../session/test/support.ts'

const devices = framework.createServiceDefinition({ name: 'devices' })
const Order = devices.model({ name: 'Order', properties: { status: { type: String }, result: { type: String } } })
const order = { type: Order, validation: ['nonEmpty'] }

devices.event({ name: 'orderPlaced', execute: ({ order }) => Order.create({ id: order, status: 'pending' }) })
devices.event({ name: 'orderDone', execute: ({ order, result }) => Order.update(order, { status: 'done', result }) })

devices.action({
  name: 'ask',
  properties: { order },
  access: () => true,
  timeout: 120 * SECOND,
  async execute({ order }, { commit }, emit) {
    emit({ type: 'orderPlaced', order })
    await commit()
    return (await framework.waitFor(Order.path(order), (row) => row?.status === 'done', 115 * SECOND)).result
  }
})

devices.action({
  name: 'report',
  properties: { order, result: { type: String } },
  access: () => true,
  execute: ({ order, result }, _, emit) => emit({ type: 'orderDone', order, result })
})

const placed = (app) => app.within(() => framework.waitFor(Order.path('o1'), Boolean))

test("an action waits for a device's report, which another server receives", async () => {
  await using cluster = await startCluster([devices])
  const answer = cluster.a.as({}).actions.devices.ask({ order: 'o1' })
  expect(await placed(cluster.b)).toMatchObject({ status: 'pending' })
  await cluster.advance(114 * SECOND)

  await cluster.b.as({}).actions.devices.report({ order: 'o1', result: '21 °C' })

  expect(await answer).toBe('21 °C')
})

test('without a report it times out, and its order stays', async () => {
  await using app = await startTestApp([devices])
  const answer = app
    .as({})
    .actions.devices.ask({ order: 'o1' })
    .catch(({ code }) => code)
  await placed(app)

  await app.advance(115 * SECOND)

  expect(await answer).toBe('timeout')
  expect(await rowsOf(app, 'devices', 'Order')).toEqual([{ id: 'o1', status: 'pending' }])
})

test('an action that is not atomic can wait on a promise in memory', async () => {
  const waiting = new Map()
  const ported = framework.createServiceDefinition({ name: 'ported' })
  const Request = ported.model({ name: 'Request', properties: { status: { type: String } } })
  ported.action({
    name: 'ask',
    access: () => true,
    atomic: false,
    async execute() {
      const answer = new Promise((resolve) => waiting.set('r1', resolve))
      await Request.create({ id: 'r1', status: 'pending' })
      return answer
    }
  })
  ported.action({
    name: 'report',
    access: () => true,
    async execute({ result }, { afterCommit }) {
      await Request.update('r1', { status: 'completed' })
      afterCommit(() => waiting.get('r1')(result))
    }
  })
  await using app = await startTestApp([ported])
  const answer = app.as({}).actions.ported.ask()
  await framework.waitFor(Request.path('r1'), Boolean)

  await app.as({}).actions.ported.report({ result: 'done' })

  expect([await answer, await rowsOf(app, 'ported', 'Request')]).toEqual(['done', [{ id: 'r1', status: 'completed' }]])
})

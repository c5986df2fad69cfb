import { randomUUID } from 'node:crypto'
import { succeeds, times, type Server } from './client.ts'

export interface Safety {
  readonly increments: number
  readonly acknowledged: number
  readonly lostUpdates: number
  readonly failedCommandLeftData: boolean
  readonly worksAfterBrokenHandler: boolean
}

export async function safety(server: Server): Promise<Safety> {
  const increments = 200
  const clients = await times(20, () => server.connect())
  const first = clients[0]!
  const counter = randomUUID()
  await first.command('start', { counter })
  const answers = await times(increments, (at) =>
    succeeds(clients[at % clients.length]!.command('increment', { counter }))
  )
  const acknowledged = answers.filter(Boolean).length
  const { value } = (await first.get('counter', { counter })) as { value: number }

  const abandoned = randomUUID()
  await succeeds(first.command('startThenFail', { counter: abandoned }))
  const failedCommandLeftData = (await first.get('counter', { counter: abandoned })) != null

  await succeeds(first.command('emitBroken', {}))
  const worksAfterBrokenHandler = await succeeds(first.command('post', { room: counter, body: 'still here' }))
  return { increments, acknowledged, lostUpdates: acknowledged - value, failedCommandLeftData, worksAfterBrokenHandler }
}

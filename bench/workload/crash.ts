import { randomUUID } from 'node:crypto'
import { succeeds, times, type Server } from './client.ts'

export interface Crash {
  kills: number
  acknowledged: number
  lost: number
  halfApplied: number
}

/** Kills the server under load, once it has acknowledged `count` commands. Tells for each one sent whether it was. */
async function writeUntilKilled(server: Server, count: number): Promise<Map<string, boolean>> {
  const sent = new Map<string, boolean>()
  let killed: Promise<void> | undefined
  const clients = await times(16, () => server.connect())
  await times(clients.length, async (at) => {
    for (let isAcknowledged = true; isAcknowledged;) {
      const counter = randomUUID()
      isAcknowledged = await succeeds(clients[at]!.command('startPair', { counter }))
      sent.set(counter, isAcknowledged)
      if (isAcknowledged && --count === 0) killed = server.kill()
    }
  })
  if (!killed) throw new Error('The commands failed before the kill')
  await killed
  return sent
}

export async function crash(server: Server): Promise<Crash> {
  const result = { kills: 0, acknowledged: 0, lost: 0, halfApplied: 0 }
  while (result.kills < 5) {
    const sent = await writeUntilKilled(server, 100 + 37 * result.kills++)
    await server.start()
    const reader = await server.connect()
    for (const [counter, isAcknowledged] of sent) {
      const halves = await times(2, (half) => reader.get('counter', { counter: `${counter}-${'ab'[half]}` }))
      const present = halves.filter(Boolean).length
      if (isAcknowledged) result.acknowledged++
      if (isAcknowledged && present < 2) result.lost++
      if (present === 1) result.halfApplied++
    }
  }
  return result
}

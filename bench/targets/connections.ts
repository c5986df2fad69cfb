import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { times, type Client } from '../workload/client.ts'
import type { ServerProcess } from '../workload/server-process.ts'
import { countdown, PAGE } from '../workload/speed.ts'
import { whole, type Finding } from './compare.ts'
import { usageOf, type Lab, type Usage } from './lab.ts'

const CONNECTIONS = 10_000
const AT_ONCE = 100
const MOST_RESIDENT_MB = 500
/** The share of the heap's growth that may stay, for compiled code and the like. */
const MOST_KEPT = 0.05

/** Each client observes `each` rooms that nobody else does. Resolves when all have their first value. */
export async function subscribe(clients: readonly Client[], each: number): Promise<void> {
  const loaded = countdown(clients.length * each)
  const onValue = (text: string): void => {
    if (!text.includes('"signal":"set"')) throw new Error(`A subscription got ${text}`)
    loaded.arrive()
  }
  for (const client of clients) {
    for (let count = 0; count < each; count++) client.observe('messages', { room: randomUUID(), ...PAGE }, onValue)
  }
  await loaded.done
}

async function openAndClose(server: ServerProcess): Promise<Record<'peak' | 'open' | 'closed', Usage>> {
  const clients: Client[] = []
  while (clients.length < CONNECTIONS) {
    const more = await times(AT_ONCE, () => server.connect())
    await subscribe(more, 1)
    clients.push(...more)
  }
  const peak = await usageOf(server)
  const open = await usageOf(server, 'collect')
  for (const client of clients) client.close()
  // The server has seen every close when a collection frees no more.
  for (let last = open; ;) {
    await sleep(2000)
    const closed = await usageOf(server, 'collect')
    if (closed.heapMb > last.heapMb - 1) return { peak, open, closed }
    last = closed
  }
}

export async function connections(lab: Lab): Promise<Finding[]> {
  const server = await lab.livewright()
  const idle = await usageOf(server, 'collect')
  // Twice, because what leaks grows again and what was only set up once does not.
  const first = await openAndClose(server)
  const second = await openAndClose(server)
  const peak = Math.max(first.peak.residentMb, second.peak.residentMb)
  const kept = (second.closed.heapMb - idle.heapMb) / (second.open.heapMb - idle.heapMb)
  const course = (figure: keyof Usage, open: 'peak' | 'open'): string =>
    [idle, first[open], first.closed, second[open], second.closed].map((usage) => whole(usage[figure])).join(', ')
  return [
    {
      measure: 'Resident memory, 10,000 connections with a subscription each',
      result: `${whole(peak)} MB`,
      target: `under ${MOST_RESIDENT_MB} MB`,
      isMet: peak < MOST_RESIDENT_MB,
      detail: `idle, open, closed, open, closed: ${course('residentMb', 'peak')} MB`
    },
    {
      measure: 'Their heap that stays after they close',
      result: `${whole(kept * 100)}%`,
      target: `under ${MOST_KEPT * 100}%`,
      isMet: kept < MOST_KEPT,
      detail: `the same moments: ${course('heapMb', 'open')} MB`
    }
  ]
}

import { randomUUID } from 'node:crypto'
import { ANSWER_MS, times, type Client, type Server } from './client.ts'

export interface Rate {
  readonly count: number
  readonly perSecond: number
  readonly p50Ms: number
  readonly p99Ms: number
}

export type Speed = Readonly<Record<'oneWriter' | 'writers64' | 'readers64' | 'fanOut1000', Rate>>

export type Step = (client: Client, index: number) => Promise<unknown>

export const PAGE = { limit: 50, reverse: true }

/** Each client repeats `step` for `seconds`, one at a time. */
export async function measure(clients: readonly Client[], seconds: number, step: Step): Promise<Rate> {
  const latencies: number[] = []
  const start = performance.now()
  await times(clients.length, async (index) => {
    while (performance.now() - start < seconds * 1000) {
      const before = performance.now()
      await step(clients[index]!, index)
      latencies.push(performance.now() - before)
    }
  })
  const perSecond = Number(((latencies.length * 1000) / (performance.now() - start)).toFixed(1))
  latencies.sort((a, b) => a - b)
  const percentile = (share: number): number => Number(latencies[Math.floor(latencies.length * share)]!.toFixed(2))
  return { count: latencies.length, perSecond, p50Ms: percentile(0.5), p99Ms: percentile(0.99) }
}

/** Resolves when `arrive` has been called `count` times. */
export function countdown(count: number): { readonly done: Promise<void>; arrive(): void } {
  const { promise, resolve, reject } = Promise.withResolvers<void>()
  const timer = setTimeout(() => reject(new Error(`${count} subscribers were not told`)), 3 * ANSWER_MS).unref()
  return { done: promise.finally(() => clearTimeout(timer)), arrive: () => void (--count === 0 && resolve()) }
}

export function post(client: Client, room: string): Promise<unknown> {
  return client.command('post', { room, body: 'x'.repeat(100) })
}

export async function readPage(client: Client, room: string): Promise<void> {
  const page = (await client.get('messages', { room, ...PAGE })) as unknown[]
  if (page.length !== PAGE.limit) throw new Error(`A page of ${PAGE.limit} had ${page.length} rows`)
}

/** Each client posts to a room of its own. */
export function writing(): Step {
  const run = randomUUID()
  return (client, index) => post(client, `${run}-${index}`)
}

/** All clients read the page that `writer` fills. */
export async function reading(writer: Client): Promise<Step> {
  const room = randomUUID()
  for (let count = 0; count < PAGE.limit; count++) await post(writer, room)
  return (client) => readPage(client, room)
}

/** One step is a post, and lasts until every subscriber has it. */
export async function fanningOut(server: Server, subscribers: number): Promise<Step> {
  const room = randomUUID()
  // Every text includes the empty one, so the first round counts the initial values.
  let body = ''
  let round = countdown(subscribers)
  for (let count = 0; count < subscribers; count++) {
    let seen: string | undefined
    const client = await server.connect()
    client.observe('messages', { room, ...PAGE }, (text) => {
      if (seen === body || !text.includes(body)) return
      seen = body
      round.arrive()
    })
  }
  await round.done
  return (writer) => {
    body = randomUUID()
    round = countdown(subscribers)
    return Promise.all([round.done, writer.command('post', { room, body })])
  }
}

export async function speed(server: Server): Promise<Speed> {
  const clients = await times(64, () => server.connect())
  const first = clients[0]!
  const write = writing()
  // The first second only warms up the compiler.
  await measure(clients, 1, write)
  return {
    oneWriter: await measure([first], 2, write),
    writers64: await measure(clients, 4, write),
    readers64: await measure(clients, 3, await reading(first)),
    fanOut1000: await measure([first], 4, await fanningOut(server, 1000))
  }
}

import { randomInt, randomUUID } from 'node:crypto'
import { connect, times, type Client } from '../workload/client.ts'
import type { ServerProcess } from '../workload/server-process.ts'
import { fanningOut, measure, post, reading, readPage, writing, type Step } from '../workload/speed.ts'
import { compare, whole, type Finding, type Pace, type Side } from './compare.ts'
import { connections, subscribe } from './connections.ts'
import type { Lab } from './lab.ts'
import { roomName, seed } from './seed.ts'

type Row = (lab: Lab, pace: Pace) => Promise<Finding[]>
type Load = Pick<Side, 'server' | 'clients' | 'step'>

const crowd = (server: ServerProcess): Promise<Client[]> => times(64, () => server.connect())

async function writers(server: ServerProcess): Promise<Load> {
  return { server, clients: await crowd(server), step: writing() }
}

async function oneWriter(server: ServerProcess): Promise<Load> {
  const { clients, step } = await writers(server)
  // One client alone would take long to warm up the compiler.
  await measure(clients, 1, step)
  return { server, clients: clients.slice(0, 1), step }
}

async function readers(server: ServerProcess): Promise<Load> {
  const clients = await crowd(server)
  return { server, clients, step: await reading(clients[0]!) }
}

/** Too many pages for any to count as hot, so each read goes to the database. */
async function browsers(server: ServerProcess): Promise<Load> {
  const clients = await crowd(server)
  const pages = await times(256, (index) => reading(clients[index % clients.length]!))
  let turn = 0
  return { server, clients, step: (client, index) => pages[turn++ % pages.length]!(client, index) }
}

async function subscribers(server: ServerProcess): Promise<Load> {
  return { ...(await oneWriter(server)), step: await fanningOut(server, 1000) }
}

/** One part of the workload's `speed` scenario, on all three servers. */
function againstPeers(
  title: string,
  load: (server: ServerProcess) => Promise<Load>,
  targets: { readonly floor?: number; readonly feathers?: number }
): Row {
  return async (lab, pace) => {
    const sides = [
      { name: 'Livewright', ...(await load(await lab.livewright())) },
      { name: 'the floor', ...(await load(await lab.floor())), target: targets.floor },
      { name: 'Feathers', ...(await load(await lab.feathers())), target: targets.feathers }
    ]
    return compare(title, sides, pace)
  }
}

/** The role is inherited from two levels up, and one change trigger listens. */
function generatedCreate(title: string, env: Record<string, string>, target?: number): Row {
  return async (lab, pace) => {
    const server = await lab.livewright({
      config: 'relations/app.config.ts',
      env,
      connect: (url) => connect(url, 'fleet')
    })
    const clients = await crowd(server)
    const rooms = await times(clients.length, async (index) => {
      const client = clients[index]!
      await client.command('join', {})
      return client.command('createRoom', { site: await client.command('createSite', {}) })
    })
    const calling = (action: string): Load => ({
      server,
      clients,
      step: (client, index) => client.command(action, { room: rooms[index], label: 'Pump' })
    })
    const sides = [
      { name: 'generated', ...calling('createDevice') },
      { name: 'a plain command', ...calling('createPlain'), target }
    ]
    return compare(title, sides, pace)
  }
}

/** The watched rooms lie all around the written ones, in the same index. */
const unrelated: Row = async (lab, pace) => {
  const rooms = Array.from({ length: 64 }, () => randomUUID())
  const step: Step = (client, index) => post(client, rooms[index]!)
  const [watched, unwatched] = [await lab.livewright(), await lab.livewright()]
  await subscribe(await times(100, () => watched.connect()), 100)
  const sides = [
    { name: 'watched', server: watched, clients: await crowd(watched), step },
    { name: 'none', server: unwatched, clients: await crowd(unwatched), step, target: 0.9 }
  ]
  return compare('Commands beside 10,000 unrelated subscriptions', sides, pace)
}

type Act = (client: Client, rooms: number) => Promise<unknown>

/** Reads come first, because the commands add rows. */
const AT_SCALE: Readonly<Record<string, Act>> = {
  'Reads of one page': (client) => readPage(client, roomName(0)),
  'Reads of a page chosen at random': (client, rooms) => readPage(client, roomName(randomInt(rooms))),
  'Commands to a room chosen at random': (client, rooms) => post(client, roomName(randomInt(rooms)))
}

const scale: Row = async (lab, pace) => {
  const seeded = async (rows: number): Promise<(act: Act) => Side> => {
    const db = lab.newDatabase()
    const rooms = await seed(db, rows)
    const server = await lab.livewright({ db })
    const clients = await crowd(server)
    return (act) => ({ name: whole(rows), server, clients, step: (client) => act(client, rooms), target: 0.7 })
  }
  const [large, small] = [await seeded(1_000_000), await seeded(100_000)]
  const findings: Finding[] = []
  for (const [title, act] of Object.entries(AT_SCALE)) {
    findings.push(...(await compare(`${title} at 1,000,000 rows`, [large(act), small(act)], pace)))
  }
  return findings
}

const postgres: Row = async (lab, pace) => {
  const sides = [
    { name: 'PostgreSQL', ...(await writers(await lab.livewright({ db: await lab.postgres() }))) },
    { name: 'SQLite', ...(await writers(await lab.livewright())), target: 0.25 }
  ]
  return compare('Commands on PostgreSQL, 64 clients', sides, pace)
}

/** The workload sends no `_commandId`, but a browser does, and its receipt is one more row to read and write. */
const once: Row = async (lab, pace) => {
  const plain = await writers(await lab.livewright())
  const withId = (client: Client): Client => ({
    ...client,
    command: (action, parameters) => client.command(action, { ...parameters, _commandId: randomUUID() })
  })
  const sides = [
    { name: 'with an id', ...plain, clients: plain.clients.map(withId) },
    { name: 'none', ...plain }
  ]
  return compare('Commands with a command id', sides, pace)
}

export const ROWS: ReadonlyMap<string, Row> = new Map(
  Object.entries({
    writers: againstPeers('Commands, 64 clients', writers, { floor: 0.5, feathers: 3 }),
    writer: againstPeers('Commands, 1 client', oneWriter, { floor: 0.6 }),
    readers: againstPeers('Reads of a 50-row page, 64 clients', readers, { floor: 0.8 }),
    pages: againstPeers('Reads of 256 such pages in turn', browsers, {}),
    subscribers: againstPeers('A change reaching 1,000 subscribers', subscribers, { floor: 0.9 }),
    generated: generatedCreate('A generated create', { INDEXED: '0' }, 0.5),
    unrelated,
    scale,
    connections,
    postgres,
    lists: generatedCreate('A generated create with lists of accessible objects', { INDEXED: '1' }),
    once
  })
)

// How `livewright mcp` reaches a running `livewright dev`, which holds the only connection that may write to SQLite.
// The sockets are in a folder that only their user can enter, so neither a page nor another user can call them.
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { connect, createServer, type Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import type { BackendState } from '@livewright/server'
import type { Answer, DataRequest } from './requests.ts'

const POINTER = '.livewright/dev-socket'

type Handler = (request: DataRequest) => Promise<Answer>

export interface DevLink {
  /** Where the services' process is to listen. */
  readonly services: string
  /** Lets `livewright mcp` find it. Not before the start has succeeded, since another `dev` may be the one that runs. */
  announce(): void
  close(): void
}

async function readMessage(socket: Socket): Promise<unknown> {
  for await (const line of createInterface(socket)) return JSON.parse(line)
  throw new Error('The services stopped before they answered.')
}

/** Answers one request on each connection, for as long as the process lives. */
export async function listenAt(address: string, handle: Handler): Promise<void> {
  if (process.platform !== 'win32') rmSync(address, { force: true })
  const server = createServer((socket) => {
    socket.on('error', () => socket.destroy())
    void readMessage(socket)
      .then((request) => handle(request as DataRequest))
      .catch((error: Error) => ({ text: error.message, isError: true }))
      .then((answer) => socket.end(`${JSON.stringify(answer)}\n`))
  })
  await once(server.unref().listen(address), 'listening')
}

/** Undefined if nobody listens there. */
async function askAt(address: string, request: DataRequest): Promise<Answer | undefined> {
  const socket = connect(address)
  try {
    await once(socket, 'connect')
  } catch {
    return undefined
  }
  socket.on('error', () => socket.destroy()).write(`${JSON.stringify(request)}\n`)
  return (await readMessage(socket).finally(() => socket.destroy())) as Answer
}

function pointedAddress(): string | undefined {
  try {
    return readFileSync(POINTER, 'utf8')
  } catch {
    return undefined
  }
}

/** Passes requests on to the services. `state` waits while they restart. */
export async function openDevLink(state: () => Promise<BackendState>): Promise<DevLink> {
  using undo = new DisposableStack()
  const folder = mkdtempSync(join(tmpdir(), 'livewright-'))
  undo.defer(() => rmSync(folder, { recursive: true, force: true }))
  const addressOf = (name: string): string => join(process.platform === 'win32' ? '\\\\.\\pipe' : '', folder, name)
  const [own, services] = [addressOf('dev'), addressOf('app')]
  await listenAt(own, async (request) => {
    const current = await state()
    const reason = 'problem' in current ? current.problem : undefined
    const answer = reason === undefined ? await askAt(services, request) : undefined
    return answer ?? { text: `The services of "livewright dev" are not running.\n${reason ?? ''}`, isError: true }
  })
  const opened = undo.move()
  return {
    services,
    announce() {
      try {
        mkdirSync(dirname(POINTER), { recursive: true })
        writeFileSync(POINTER, own)
      } catch {
        // In a folder that takes no writes, `livewright mcp` opens the database by itself.
      }
    },
    close() {
      if (pointedAddress() === own) rmSync(POINTER, { force: true })
      opened.dispose()
    }
  }
}

/** Undefined if `livewright dev` is not running in this folder. */
export async function askDev(request: DataRequest): Promise<Answer | undefined> {
  const address = pointedAddress()
  return address ? askAt(address, request) : undefined
}

// The speed scenario with no framework: hand-written SQL, no validation, no access check. It does the same durable
// work (event row, data row, index entry, a sync before the answer), so it shows about what Node, ws and SQLite allow.
import { randomUUID } from 'node:crypto'
import type { AddressInfo } from 'node:net'
import { DatabaseSync } from 'node:sqlite'
import { WebSocketServer, type WebSocket } from 'ws'

interface Frame {
  readonly type?: string
  readonly requestId: number
  readonly args: readonly [{ readonly room: string }]
  readonly what: readonly [service: string, view: string, { readonly room: string; readonly limit: number }]
}

interface Post extends Readonly<Record<'id' | 'key' | 'data' | 'room', string>> {
  readonly socket: WebSocket
  readonly requestId: number
}

const file = process.argv[2]
if (!file) throw new Error('Usage: node floor.ts NEW_DATABASE_FILE')

const db = new DatabaseSync(file)
db.exec(`pragma journal_mode = wal; pragma synchronous = full;
  create table events (position integer primary key, data text);
  create table messages (id text primary key, key text, data text) without rowid;
  create index messages_by_key on messages (key)`)
const addEvent = db.prepare('insert into events (data) values (?)')
const addMessage = db.prepare('insert into messages values (?, ?, ?)')
const newest = db.prepare('select data from messages where key > ? and key < ? order by key desc limit ?')

const rooms = new Map<string, { readonly what: string; readonly sockets: WebSocket[] }>()
let batch: Post[] = []

function page([, , { room, limit }]: Frame['what']): string {
  const rows = newest.all(`${room}:`, `${room};`, limit).map((row) => row.data)
  return `[${rows.join()}]`
}

function commit(): void {
  const posts = batch
  batch = []
  db.exec('begin immediate')
  for (const { id, key, data } of posts) {
    addEvent.run(data)
    addMessage.run(id, key, data)
  }
  db.exec('commit')
  for (const { socket, requestId, id, key, data, room } of posts) {
    const watched = rooms.get(room)
    if (watched) {
      const args = `["id","${key}",${data},true]`
      const frame = Buffer.from(`{"type":"notify","what":${watched.what},"signal":"putByField","args":${args}}`)
      for (const watcher of watched.sockets) watcher.send(frame, { binary: false })
    }
    socket.send(`{"type":"response","responseId":${requestId},"response":"${id}"}`)
  }
}

function receive(socket: WebSocket, { type, requestId, args, what }: Frame): void {
  if (type === 'request') {
    const [{ room }] = args
    const id = `${Date.now()}${randomUUID().slice(0, 8)}`
    const sentAt = new Date().toISOString()
    const key = `${room}:${sentAt}_${id}`
    const data = JSON.stringify({ id: key, to: id, ...args[0], sentAt })
    if (batch.push({ socket, requestId, id, key, data, room }) === 1) setImmediate(commit)
  } else if (type === 'get') {
    socket.send(`{"type":"response","responseId":${requestId},"response":${page(what)}}`)
  } else if (type === 'observe') {
    const watched = rooms.get(what[2].room) ?? { what: JSON.stringify(what), sockets: [] }
    rooms.set(what[2].room, watched)
    watched.sockets.push(socket)
    socket.send(`{"type":"notify","what":${watched.what},"signal":"set","args":[${page(what)}]}`)
  }
}

const server = new WebSocketServer({ port: 0, host: '127.0.0.1' })
server.on('connection', (socket) => socket.on('message', (data) => receive(socket, JSON.parse(String(data)) as Frame)))
server.on('listening', () => console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`))

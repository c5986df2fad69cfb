import { once } from 'node:events'
import { connect, createServer, type AddressInfo, type Socket } from 'node:net'

/** What happens to a request that a trap catches. In each case the client's connection is cut. */
export type Fate = 'requestLost' | 'answerLost' | 'requestDelayed'

/** A loopback relay in front of PostgreSQL that loses chosen messages. */
export async function startProxy(databaseUrl: string) {
  const url = new URL(databaseUrl)
  const target = Number(url.port)
  const sockets = new Set<Socket>()
  let trap: { marker: string; fate: Fate; sprung: () => void } | undefined
  let deliver = (): Promise<unknown> => Promise.resolve()
  let isDown = false

  const server = createServer({ noDelay: true }, (client) => {
    if (isDown) return void client.destroy()
    const database = connect({ port: target, host: '127.0.0.1', noDelay: true })
    let isHeld = false
    for (const socket of [client, database]) sockets.add(socket.on('error', () => socket.destroy()))
    client.on('close', () => isHeld || database.destroy())
    database.on('close', () => client.destroy())
    database.on('data', (bytes) => isHeld || client.write(bytes))
    client.on('data', (bytes: Buffer) => {
      if (!trap || !bytes.includes(trap.marker)) return void database.write(bytes)
      const { fate, sprung } = trap
      trap = undefined
      isHeld = fate !== 'requestLost'
      const send = () => {
        database.end(bytes)
        return once(database, 'close')
      }
      if (fate === 'requestDelayed') deliver = send
      void Promise.resolve(fate === 'answerLost' && send()).then(() => {
        sprung()
        client.destroy()
      })
    })
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  url.port = String((server.address() as AddressInfo).port)

  const setDown = (down: boolean) => {
    isDown = down
    if (down) for (const socket of sockets) socket.destroy()
  }
  return {
    url: url.href,
    setDown,
    /** Resolves when the next request that contains `marker` has met its fate. */
    catchNext: (marker: string, fate: Fate) => new Promise<void>((sprung) => (trap = { marker, fate, sprung })),
    deliverDelayed: () => deliver(),
    close() {
      setDown(true)
      server.close()
    }
  }
}

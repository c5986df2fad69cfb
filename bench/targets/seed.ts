import { hash } from 'node:crypto'
import { app } from '@live-change/framework'
import { startEngine } from '@live-change/framework/runtime'
import { times } from '../workload/client.ts'
import config from '../workload/app.config.js'

const ROOM_SIZE = 100
const PER_TRANSACTION = 1000
/** They share a commit, which writes each page of the index once. */
const TRANSACTIONS_AT_ONCE = 20

/** Scattered over the index, as the ids of real rooms would be. */
export const roomName = (number: number): string => hash('md5', String(number))

/** Fills a new database with the workload's messages and their events. Gives the number of rooms. */
export async function seed(db: string, messages: number): Promise<number> {
  const rooms = messages / ROOM_SIZE
  let count = 0
  const postSome = (): Promise<void> =>
    app.startedServices.workload!.transaction((_, emit) => {
      const sentAt = new Date().toISOString()
      for (const end = Math.min(messages, count + PER_TRANSACTION); count < end; count++) {
        const data = { room: roomName(count % rooms), body: 'x'.repeat(100), sentAt }
        emit({ type: 'messagePosted', message: app.generateUid(), data })
      }
    })
  const engine = await startEngine(config, { db })
  try {
    while (count < messages) await times(TRANSACTIONS_AT_ONCE, postSome)
  } finally {
    await engine.stop()
  }
  return rooms
}

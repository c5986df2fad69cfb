import { fork, type ChildProcess } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { onTestFinished } from 'vitest'
import { ConflictError, openStore, type Reads, type Store, type StoreOptions, type Transaction } from '../src/index.ts'

export const ALL = { from: '', to: null }

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'livewright-store-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export const temporaryFile = (name = 'app.db') => join(temporaryFolder(), name)

/** Closed when the test ends. */
export async function open(location: string, options?: StoreOptions): Promise<Store> {
  const store = await openStore(location, options)
  onTestFinished(() => store.close())
  return store
}

/** Repeats `work` until it commits. */
export async function transact<T>(store: Store, work: (tx: Transaction) => T | Promise<T>, note?: string): Promise<T> {
  for (let tx = store.begin(); ; tx = await tx.retry()) {
    const result = await work(tx)
    try {
      await tx.commit(note)
      return result
    } catch (error) {
      if (!(error instanceof ConflictError)) throw error
    }
  }
}

/** Null deletes. */
export function write(store: Store, table: string, rows: Record<string, string | null>, note?: string): Promise<void> {
  const work = (tx: Transaction) => {
    for (const [key, value] of Object.entries(rows)) {
      if (value === null) tx.delete(table, key)
      else tx.put(table, key, value)
    }
  }
  return transact(store, work, note)
}

export async function add(tx: Transaction, table: string, key: string, amount: number): Promise<void> {
  tx.put(table, key, String(Number((await tx.get(table, key)) ?? 0) + amount))
}

export async function total(reads: Reads, table: string): Promise<number> {
  return (await reads.scan(table, ALL)).reduce((sum, { value }) => sum + Number(value), 0)
}

export const keysOf = (entries: readonly { key: string }[]) => entries.map(({ key }) => key)
export const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, at) => make(at))
export const nextTurn = () => new Promise((resolve) => setImmediate(resolve))

/** Keeps `writers` loops of `step` going, and returns the function that stops them. */
export function underLoad(writers: number, step: (count: number) => Promise<unknown>): () => Promise<unknown> {
  const load = { running: true, count: 0 }
  const done = Promise.all(
    times(writers, async () => {
      while (load.running) await step(load.count++)
    })
  )
  return () => {
    load.running = false
    return done
  }
}

/** Moves money between ten accounts, so the total stays 0, and counts the moves. */
export function transfer(store: Store, count: number): Promise<void> {
  const work = async (tx: Transaction) => {
    await add(tx, 'accounts', `a${count % 10}`, -count)
    await add(tx, 'accounts', `a${(count * 7 + 3) % 10}`, count)
    await add(tx, 'moves', `m${count}`, 1)
  }
  return transact(store, work, String(count))
}

/** The code units at which encodings and orders differ. */
const ODD_UNITS = [0, 1, 2, 0x22, 0x5c, 0x61, 0x62, 0xff, 0xd7ff, 0xd83d, 0xde00, 0xe000, 0xff5e, 0xffff]
export const oddKey = fc
  .array(fc.constantFrom(...ODD_UNITS), { maxLength: 3 })
  .map((units) => String.fromCharCode(...units))

/** Starts a script of `fixtures/`. It is killed when the test ends. */
export function forkFixture(name: string, ...args: string[]): ChildProcess {
  const child = fork(join(import.meta.dirname, 'fixtures', name), args, { execArgv: [], stdio: 'pipe' })
  onTestFinished(() => void child.kill('SIGKILL'))
  return child
}

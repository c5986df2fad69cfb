import type { Call } from './call.ts'

/**
 * Runs `work` when it is the turn of `key`. An interrupted call gives the turn up at once. Transactions are kept apart
 * by the store anyway, so only work without one has to queue across servers.
 */
export function inQueue<T>(call: Call, key: string, acrossServers: boolean, work: () => Promise<T>): Promise<T> {
  const { queues, store } = call.runtime
  const inTurn = (): Promise<T> => (call.failure ? Promise.reject(call.failure) : call.race(work()))
  return queues.run(key, acrossServers && store.shared ? () => store.exclusive(key, inTurn) : inTurn)
}

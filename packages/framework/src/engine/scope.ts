import { AsyncLocalStorage } from 'node:async_hooks'
import type { Reads } from '@livewright/store'
import type { Task } from './activity.ts'
import type { Frame } from './frame.ts'
import type { Runtime } from './runtime.ts'

/** What the running code is part of. It is how `app` and the models find their engine and their transaction. */
export interface Scope {
  readonly runtime: Runtime
  /** Inside a command. */
  readonly frame?: Frame | undefined
  /** Inside a read that may be repeated, and so must not write. */
  readonly reads?: Reads | undefined
  /** Inside background work. */
  readonly task?: Task | undefined
}

const storage = new AsyncLocalStorage<Scope>()

/** The engines of this process, the newest last. Code outside any scope acts on that one. */
export const runningEngines: Runtime[] = []

export function inScope<T>(scope: Scope, work: () => T): T {
  return storage.run(scope, work)
}

export function currentScope(): Scope | undefined {
  return storage.getStore()
}

export function currentRuntime(): Runtime {
  const runtime = storage.getStore()?.runtime ?? runningEngines.at(-1)
  if (runtime) return runtime
  throw new Error(
    'The app has not started. Use models, views and triggers in a handler or in afterStart, not on import.'
  )
}

/** Code that outlives its handler belongs to the nearest one that still runs, and after a commit to none. */
export function currentFrame(): Frame | undefined {
  let frame = storage.getStore()?.frame
  while (frame?.state === 'done') frame = frame.parent
  return frame
}

export function currentReads(): Reads | undefined {
  const reads = storage.getStore()?.reads
  if (reads) return reads
  const frame = currentFrame()
  return frame?.work && !frame.closing ? frame.transaction() : undefined
}

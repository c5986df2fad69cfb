import { hash } from 'node:crypto'
import type { WireError } from '@livewright/protocol'
import type { Reads, Transaction } from '@livewright/store'
import { startJob, type Job } from '../engine/attempts.ts'
import type { Frame } from '../engine/frame.ts'
import type { Runtime } from '../engine/runtime.ts'
import { currentReads } from '../engine/scope.ts'
import { refusalOf, toClientError } from '../engine/wire-errors.ts'
import type { BackgroundWorker } from '../engine/workers.ts'
import { CodedError } from '../errors.ts'
import { LiveQuery } from '../live/live-query.ts'
import type { Answer } from './commands.ts'

const TABLE = '$commands'
const DAY = 86_400_000
const SWEPT_AT_ONCE = 500
/** Nothing was decided, so a repeat may well succeed. */
const PASSING = /^(timeout|shuttingDown|abandoned|storage|outcomeUnknown|readOnly)/

/** What is kept of a command. Its parameters are not, since they may hold a password. */
interface Receipt {
  readonly answer?: string
  readonly error?: WireError
  /** A part is committed, and the rest has until this time. */
  readonly runsUntil?: number
}

/** Keys start with the day, so that old receipts are swept as a range and need no index. */
const dayKey = (time: number): string => String(Math.floor(time / DAY)).padStart(8, '0')

/** One command's receipt. It is looked for under tomorrow too, because another server's clock may be ahead. */
class Slot {
  readonly #keys: readonly string[]

  constructor(name: string, now: number) {
    this.#keys = [now, now - DAY, now + DAY].map((time) => `${dayKey(time)}:${name}`)
  }

  async read(reads: Reads): Promise<Receipt | undefined> {
    const text = (await reads.getMany(TABLE, this.#keys)).find(Boolean)
    return text === undefined ? undefined : (JSON.parse(text) as Receipt)
  }

  write(transaction: Transaction, receipt: Receipt): void {
    transaction.put(TABLE, this.#keys[0]!, JSON.stringify(receipt))
  }
}

/** The outcome of a first delivery that another server is still working on. */
function finalReceipt(runtime: Runtime, slot: Slot, runsUntil: number): Promise<Receipt> {
  const { promise, resolve, reject } = Promise.withResolvers<Receipt>()
  const giveUp = (): void =>
    reject(new CodedError('interrupted', 'the first delivery committed a part, and never ended.'))
  // With one server, the first delivery would be among the running ones.
  if (!runtime.store.shared) giveUp()
  const cancel = runtime.clock.after(runsUntil - runtime.clock.now(), giveUp)
  const query = new LiveQuery(
    runtime,
    () => slot.read(currentReads()!),
    (outcome) => {
      if ('error' in outcome) reject(outcome.error)
      else if (outcome.value && outcome.value.runsUntil === undefined) resolve(outcome.value)
    }
  )
  runtime.waiters.add(giveUp)
  return promise.finally(() => {
    runtime.waiters.delete(giveUp)
    cancel()
    query.close()
  })
}

async function answerOf(runtime: Runtime, slot: Slot, found: Receipt): Promise<Answer> {
  const { answer, error } = found.runsUntil === undefined ? found : await finalReceipt(runtime, slot, found.runsUntil)
  if (error !== undefined) throw error
  return answer
}

async function deliver(runtime: Runtime, slot: Slot, job: Job<Answer>): Promise<Answer> {
  const { cause, timeout = 0 } = job
  const running: Receipt = { runsUntil: runtime.clock.now() + timeout }
  /** Writes `receipt` unless there is one, which it then gives. */
  const claim = (receipt: Receipt, isOurs: boolean): Promise<Receipt | undefined> =>
    startJob(runtime, {
      cause,
      async run(frame) {
        const present = await slot.read(frame.transaction())
        if (present && !(isOurs && present.runsUntil !== undefined)) return present
        slot.write(frame.transaction(), receipt)
      }
    })

  let earlier = job.atomic ? undefined : await claim(running, false)
  let attempt: Frame | undefined
  try {
    const answer = earlier
      ? undefined
      : await startJob(runtime, {
          ...job,
          async run(frame) {
            attempt = frame
            if (frame.work) earlier = await slot.read(frame.transaction())
            return earlier ? undefined : job.run(frame)
          },
          seal(transaction, outcome) {
            if (!earlier) slot.write(transaction, outcome ? { answer: outcome.result } : running)
          }
        })
    if (!earlier) return answer
  } catch (thrown) {
    const isBegun = !job.atomic || (attempt?.call.hasCommitted ?? false)
    const refusal = refusalOf(thrown)
    if (!isBegun && (refusal === undefined || (typeof refusal === 'string' && PASSING.test(refusal)))) throw thrown
    const failure = refusal === undefined ? toClientError(runtime, thrown, cause.name) : thrown
    earlier = await claim({ error: refusalOf(failure) }, isBegun).catch(() => undefined)
    if (!earlier) throw failure
  }
  return answerOf(runtime, slot, earlier)
}

/** Runs the command unless one of the same identity has run in the last day. Then it gives that one's outcome. */
export function runOnce(runtime: Runtime, identity: readonly unknown[], job: Job<Answer>): Promise<Answer> {
  const name = hash('sha256', JSON.stringify(identity), 'base64url').slice(0, 27)
  const { deliveries } = runtime
  let delivery = deliveries.get(name)
  if (!delivery) {
    runtime.unfinished.begin()
    delivery = deliver(runtime, new Slot(name, runtime.clock.now()), job).finally(() => {
      deliveries.delete(name)
      runtime.unfinished.end()
    })
    deliveries.set(name, delivery)
  }
  return delivery
}

export function receiptSweeper(runtime: Runtime): BackgroundWorker {
  return {
    async next() {
      const [oldest] = await currentReads()!.scan(TABLE, { from: '', to: null, limit: 1 })
      return oldest && (Number.parseInt(oldest.key) + 2) * DAY
    },
    job: {
      cause: { type: 'worker', name: 'the sweep of old command ids' },
      async run(frame) {
        const limit = Math.min(SWEPT_AT_ONCE, runtime.limits.commandWrites)
        const old = await frame.transaction().scan(TABLE, { from: '', to: dayKey(runtime.clock.now() - DAY), limit })
        for (const { key } of old) frame.transaction().delete(TABLE, key)
      }
    }
  }
}

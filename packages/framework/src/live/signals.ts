import type { WireError } from '@livewright/protocol'
import { resultText, type ListResult, type Result } from '../data/result.ts'
import type { Signal } from '../engine/contract.ts'

/** Above this, and above half of the list, one `set` is less work for both sides. */
const MANY_CHANGES = 100

export const NO_SIGNALS: readonly Signal[] = []

export function setSignal(result: Result): Signal {
  return { name: 'set', args: `[${resultText(result)}]` }
}

export function errorSignal(error: WireError): Signal {
  return { name: 'error', args: JSON.stringify([error]) }
}

/** Removals come first, so that a window with a limit never holds too many rows. */
function listChanges(before: ListResult, after: ListResult): Signal[] {
  const { reverse } = after
  const removals: Signal[] = []
  const puts: Signal[] = []
  for (let old = 0, now = 0; old < before.ids.length || now < after.ids.length;) {
    const oldId = before.ids[old]
    const id = after.ids[now]
    if (id === undefined || (oldId !== undefined && (reverse ? oldId > id : oldId < id))) {
      removals.push({ name: 'removeByField', args: `["id",${JSON.stringify(oldId)},${before.rows[old++]}]` })
      continue
    }
    const oldRow = oldId === id ? before.rows[old++] : 'null'
    const row = after.rows[now++]
    if (row !== oldRow)
      puts.push({ name: 'putByField', args: `["id",${JSON.stringify(id)},${row},${reverse},${oldRow}]` })
  }
  return removals.concat(puts)
}

/** The signals that lead from one result to the next. Undefined where only a `set` will do. */
export function changesBetween(before: Result, after: Result): readonly Signal[] | undefined {
  if (typeof before === 'string' || typeof after === 'string' || before.reverse !== after.reverse) {
    return resultText(before) === resultText(after) ? NO_SIGNALS : undefined
  }
  const changes = listChanges(before, after)
  return changes.length > Math.max(MANY_CHANGES, after.ids.length / 2) ? undefined : changes
}

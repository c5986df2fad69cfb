import type { PublishedCall } from '@livewright/protocol'
import { hasInjectionContext, onScopeDispose, shallowRef, watch, type ShallowRef } from 'vue'
import { ambientApi } from '../client/composables.ts'
import { useWorkingZone } from '../zones/zone.ts'
import { delayed } from './delayed.ts'
import { changedFields, isSame, withRemovals, type Values } from './values.ts'
import { WorkingCopy } from './working-copy.ts'

/** An action, or any function that saves. */
export type SaveFunction = ((parameters: never) => unknown) & { readonly definition?: PublishedCall | undefined }

export interface AutosaveOptions {
  readonly update: SaveFunction
  /** `true` keeps `value` the same object when other people's edits come in. Editing in place always works. */
  readonly recursive?: boolean
  readonly autoSave?: boolean
  /** Milliseconds from the last edit to the save: 300 by default. */
  readonly debounce?: number
  /** With a `debounce` of 0, the milliseconds between saves. */
  readonly throttle?: number
  /** Nests the fields under this parameter. */
  readonly updateDataProperty?: string
  /** Sends every field, for a save function that replaces the record. */
  readonly sendAll?: boolean
  /** Gets the server's time with each save. By default `lastUpdate`, if the record has that field. */
  readonly timeField?: string
  readonly timeSource?: () => unknown
  /** Drops the edits when a save fails. They are kept by default. */
  readonly resetOnError?: boolean
  readonly onChange?: () => void
  readonly onSave?: () => void
  /** Without it, a failure goes to the working zone, which shows a toast. */
  readonly onSaveError?: (error: unknown) => void
}

export interface Autosaved {
  readonly copy: WorkingCopy
  readonly error: ShallowRef<unknown>
  save(): Promise<boolean>
}

export interface Autosaver {
  /** Watches a copy of `source` until the current scope ends. */
  open(source: Values, identifiers: () => object): Autosaved
  stamp(record: Values): Values
  report(error: unknown): void
}

/** Call it during setup. `open` may be called later. */
export function useAutosaver(options: AutosaveOptions): Autosaver {
  const { update, updateDataProperty, timeField = 'lastUpdate', autoSave = true, debounce = 300 } = options
  const api = ambientApi()
  const zone = hasInjectionContext() ? useWorkingZone() : undefined
  const timeSource = options.timeSource ?? (() => new Date(api?.clock.serverTime() ?? Date.now()).toISOString())

  const stamp = (record: Values): Values =>
    options.timeField || timeField in record ? { [timeField]: timeSource() } : {}

  function report(error: unknown): void {
    if (options.onSaveError) options.onSaveError(error)
    else if (zone) zone.failed({ name: 'save' }, error)
    else console.error('A save failed:', error)
  }

  function parametersOf(before: Values, after: Values): Values {
    const action = updateDataProperty ? undefined : update.definition
    const fields = options.sendAll ? (withRemovals(before, after) as Values) : changedFields(before, after, action)
    const data = { ...fields, ...stamp(after) }
    return updateDataProperty ? { [updateDataProperty]: data } : data
  }

  function open(source: Values, identifiers: () => object): Autosaved {
    const copy = new WorkingCopy(source, options.recursive ?? false)
    const error = shallowRef<unknown>()

    async function save(): Promise<boolean> {
      timer.cancel()
      try {
        const wasSent = await copy.save(async (before, after) => {
          if (isSame(before, after)) return false
          await update({ ...parametersOf(before, after), ...identifiers() } as never)
          return true
        })
        error.value = undefined
        if (wasSent) options.onSave?.()
        return wasSent
      } catch (failure) {
        error.value = failure
        if (options.resetOnError) copy.reset()
        report(failure)
        throw failure
      }
    }

    // Reported already, and nobody is waiting for it.
    const saveQuietly = (): void => void save().catch(() => undefined)
    const timer = delayed(saveQuietly, debounce, options.throttle)
    // Only the user's edits start a save. One that failed is not tried again for each change that others make.
    const edits = (): string => JSON.stringify(changedFields(copy.agreed, copy.current.value))
    let lastEdits = edits()
    function noticeEdits(): void {
      if (lastEdits === (lastEdits = edits())) return
      if (!copy.changed.value) return void (error.value = undefined)
      options.onChange?.()
      if (autoSave) timer.schedule()
    }
    watch(edits, noticeEdits)
    // An edit in the very tick in which the scope ends has not reached the watcher.
    onScopeDispose(() => autoSave && lastEdits !== edits() && saveQuietly(), true)
    return { copy, error, save }
  }

  return { open, stamp, report }
}

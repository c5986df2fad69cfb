import { computed, inject, shallowRef, type ComputedRef, type ShallowRef } from 'vue'
import { analytics } from '../analytics.ts'

export interface ZoneTask {
  readonly name: string
}

export interface ZoneError {
  readonly task: ZoneTask
  readonly reason: unknown
}

/** Collects the slow work of the components inside it, to show one spinner and one error for all. */
export interface Zone {
  /** Returns the promise that it is given. */
  addPromise<Result>(name: string, promise: Promise<Result>): Promise<Result>
  started<Task extends ZoneTask>(task: Task): Task
  finished(task: ZoneTask): void
  failed(task: ZoneTask, reason: unknown): void
}

export interface ZoneState {
  readonly zone: Zone
  readonly tasks: ShallowRef<readonly ZoneTask[]>
  readonly isBusy: ComputedRef<boolean>
  /** Emptied by `dismiss`, and when new work starts in an idle zone. */
  readonly errors: ShallowRef<readonly ZoneError[]>
  readonly dismiss: () => void
}

export function createZone(kind: 'working' | 'loading', onError?: (errors: readonly ZoneError[]) => void): ZoneState {
  const tasks = shallowRef<readonly ZoneTask[]>([])
  const errors = shallowRef<readonly ZoneError[]>([])
  const dismiss = (): void => void (errors.value = [])
  const end = (task: ZoneTask): void => void (tasks.value = tasks.value.filter((other) => other !== task))

  const zone: Zone = {
    addPromise(name, promise) {
      if (typeof promise?.then !== 'function') {
        throw new TypeError(
          `addPromise takes a promise, not a function: addPromise('${name}', actions.blog.save(data))`
        )
      }
      const task = zone.started({ name })
      promise.then(
        () => zone.finished(task),
        (reason: unknown) => zone.failed(task, reason)
      )
      return promise
    },
    started(task) {
      if (tasks.value.length === 0 && errors.value.length > 0) dismiss()
      tasks.value = [...tasks.value, task]
      analytics.emit(`${kind}Started`, { task: task.name })
      return task
    },
    finished(task) {
      end(task)
      analytics.emit(`${kind}Done`, { task: task.name })
    },
    failed(task, reason) {
      end(task)
      errors.value = [...errors.value, { task, reason }]
      analytics.emit(`${kind}Error`, { task: task.name, reason })
      onError?.(errors.value)
    }
  }
  return { zone, tasks, errors, dismiss, isBusy: computed(() => tasks.value.length > 0) }
}

/** `inject('workingZone')`, typed. Outside any zone it gives one that shows nothing. */
export function useWorkingZone(): Zone {
  return inject<Zone>('workingZone', () => createZone('working').zone, true)
}

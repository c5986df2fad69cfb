import { computed, markRaw, ref, shallowRef, type Ref } from 'vue'
import { isSame, merge, snapshot, type Values } from './values.ts'

/**
 * An editable copy of a record that others edit too. It decides by comparing values, never by time: a field that the
 * user has not touched follows the source, and one that they have touched is theirs until it is saved.
 */
export class WorkingCopy {
  readonly value: Ref<Values>
  /** The present value as plain data. */
  readonly current = computed((): Values => snapshot(this.value.value) ?? {})
  readonly changed = computed(() => !isSame(this.current.value, this.#agreed.value))
  readonly saving = shallowRef(false)

  /** What the server holds, as far as we know: the source, with the saves that it does not show yet. */
  readonly #agreed = shallowRef<Values>({})
  readonly #editsInPlace: boolean
  #seen: Values
  #waiting: Values | undefined
  #queue: Promise<unknown> = Promise.resolve()

  constructor(source: Values, editsInPlace = true) {
    markRaw(this)
    this.#agreed.value = this.#seen = snapshot(source)
    this.value = ref(snapshot(source))
    this.#editsInPlace = editsInPlace
  }

  get agreed(): Values {
    return this.#agreed.value
  }

  takeIn(source: Values): void {
    this.#waiting = snapshot(source)
    // Until a save is answered, it is not known whether the fields that it carries still count as edited.
    if (!this.saving.value) this.#catchUp()
  }

  /** Saves run one at a time. `send` gets what the server holds and what it should hold; it rejects to keep the edits. */
  save<Result>(send: (before: Values, after: Values) => Promise<Result>): Promise<Result> {
    const done = this.#queue.then(async () => {
      const after = this.current.value
      this.saving.value = true
      try {
        const result = await send(this.agreed, after)
        this.#agreed.value = after
        return result
      } finally {
        this.saving.value = false
        this.#catchUp()
      }
    })
    this.#queue = done.catch(() => undefined)
    return done
  }

  /** Drops the edits. With `source`, it also forgets what was saved. */
  reset(source?: Values): void {
    if (source) this.#agreed.value = this.#seen = snapshot(source)
    this.show(this.agreed)
  }

  /** Starts again from `source`, and keeps what was typed since the last save began. */
  restart(source: Values): void {
    const shown = merge(this.agreed, this.current.value, source)
    this.reset(source)
    this.show(shown)
  }

  show(values: Values): void {
    const [before, after, target] = [this.current.value, snapshot(values), this.value.value]
    if (!this.#editsInPlace || !target) return void (this.value.value = after)
    for (const key of Object.keys(before)) if (!(key in after)) delete target[key]
    for (const key of Object.keys(after)) {
      if (JSON.stringify(before[key]) !== JSON.stringify(after[key])) target[key] = after[key]
    }
  }

  #catchUp(): void {
    const source = this.#waiting
    if (!source) return
    const agreed = merge(this.#seen, source, this.agreed)
    const shown = merge(this.agreed, this.current.value, agreed)
    this.#waiting = undefined
    this.#seen = source
    this.#agreed.value = agreed
    this.show(shown)
  }
}

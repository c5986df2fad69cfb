import { computed, effectScope, onScopeDispose, shallowRef, toValue, watch, type MaybeRefOrGetter, type Ref } from 'vue'
import { useAutosaver, type Autosaved, type AutosaveOptions } from './autosave.ts'
import { snapshot, type Values } from './values.ts'

export interface SynchronizedOptions<Source> extends AutosaveOptions {
  /** The server's record. While it is null, the copy starts as `{}`. */
  readonly source: Readonly<Ref<Source>> | (() => Source)
  /** Sent with each save. */
  readonly identifiers?: MaybeRefOrGetter<object>
}

export type Editable<Source> = unknown extends Source
  ? Values
  : null extends Source
    ? { -readonly [Key in keyof NonNullable<Source>]?: NonNullable<Source>[Key] }
    : { -readonly [Key in keyof Source]: Source[Key] }

export interface Synchronized<Source> {
  /** Edit it in place, or assign a whole object. */
  readonly value: Ref<Editable<Source>>
  readonly changed: Readonly<Ref<boolean>>
  readonly saving: Readonly<Ref<boolean>>
  /** Why the last save failed. The edits are still there, and the next edit or `save()` tries again. */
  readonly error: Readonly<Ref<unknown>>
  /** Resolves to false if there was nothing to send, and rejects if the save fails. */
  save(): Promise<boolean>
}

/**
 * An editable copy of a live record that saves itself. It sends the fields that changed, and takes in other people's
 * edits to the rest.
 * @example const { value: note } = synchronized({ source, update: actions.notes.updateNote, identifiers: { note: id } })
 */
export function synchronized<Source>(options: SynchronizedOptions<Source>): Synchronized<Source> {
  if (!options.source || typeof options.update !== 'function') {
    throw new TypeError('synchronized needs a ref as "source" and a function as "update".')
  }
  const saver = useAutosaver(options)
  const source = (): Values | undefined => (toValue(options.source) ?? undefined) as Values | undefined
  const identifiers = (): object => snapshot(toValue(options.identifiers) ?? {})
  let scope = effectScope(true)
  let opened: { id: unknown; identifiers: object }

  function open(): Autosaved {
    const record = (opened = { id: source()?.id, identifiers: identifiers() })
    // A save that is waiting still goes to the record that was edited.
    scope.stop()
    scope = effectScope(true)
    return scope.run(() => saver.open(source() ?? {}, () => record.identifiers))!
  }

  function follow(): void {
    const id = source()?.id
    // Identifiers change before a live source does, so a record that has an id is recognised by that alone.
    const hasIds = id !== undefined && opened.id !== undefined
    const isOther = hasIds ? id !== opened.id : JSON.stringify(identifiers()) !== JSON.stringify(opened.identifiers)
    if (isOther) return void (active.value = open())
    opened.id = id
    active.value.copy.takeIn(source() ?? {})
  }

  const active = shallowRef(open())
  watch(() => JSON.stringify([source(), identifiers()]), follow, { flush: 'sync' })
  onScopeDispose(() => scope.stop(), true)

  return {
    value: computed({
      get: () => active.value.copy.value.value as Editable<Source>,
      set: (value) => (active.value.copy.value.value = value as Values)
    }),
    changed: computed(() => active.value.copy.changed.value),
    saving: computed(() => active.value.copy.saving.value),
    error: computed(() => active.value.error.value),
    save: () => active.value.save()
  }
}

import {
  computed,
  effectScope,
  onScopeDispose,
  shallowReactive,
  shallowRef,
  toValue,
  watch,
  type EffectScope,
  type MaybeRefOrGetter,
  type Ref
} from 'vue'
import { useAutosaver, type Autosaved, type AutosaveOptions, type SaveFunction } from './autosave.ts'
import type { Editable } from './synchronized.ts'
import { snapshot, type Values } from './values.ts'

export interface SynchronizedListOptions<Row> extends AutosaveOptions {
  readonly source: Readonly<Ref<readonly Row[] | null | undefined>> | (() => readonly Row[] | null | undefined)
  readonly insert?: SaveFunction
  readonly delete?: SaveFunction
  /** Sent with each call. */
  readonly identifiers?: MaybeRefOrGetter<object>
  /** The parameters that name one row: `{ id }` by default. */
  readonly objectIdentifiers?: (row: Row) => object
}

export interface SynchronizedList<Row> {
  /** The rows, to be edited in place. */
  readonly value: Readonly<Ref<Editable<Row>[]>>
  readonly changed: Readonly<Ref<boolean>>
  readonly saving: Readonly<Ref<boolean>>
  /** Inserted rows that the source does not have yet. */
  readonly locallyAdded: Readonly<Ref<Editable<Row>[]>>
  /** Saves every edited row. Resolves to false if there was none. */
  save(): Promise<boolean>
  /** Shows the row at once. If the server refuses it, it goes again and the promise rejects. */
  insert(row: Partial<Row> & { readonly id: string }): Promise<void>
  /** Hides the row at once. If the server refuses, it comes back and the promise rejects. */
  delete(row: { readonly id: string }): Promise<void>
}

type ListRow = Values & { readonly id: string; readonly to?: string }

interface Entry extends Autosaved {
  readonly scope: EffectScope
  row: ListRow
}

/**
 * `synchronized` for each row of a live list.
 * @example synchronizedList({ source, update: actions.blog.updateTag, objectIdentifiers: ({ id }) => ({ tag: id }) })
 */
export function synchronizedList<Row = Values>(options: SynchronizedListOptions<Row>): SynchronizedList<Row> {
  const source = (): readonly ListRow[] => (toValue(options.source) ?? []) as readonly ListRow[]
  const entries = new Map<string, Entry>()
  const listed = shallowRef<readonly Entry[]>([])
  const added = shallowReactive(new Map<string, Entry>())
  const hidden = shallowReactive(new Set<string>())
  const saver = useAutosaver({ ...options, recursive: true })
  // A row of an index view changes its `id` when it moves, and keeps its `to`.
  const keyOf = (row: { readonly id: string; readonly to?: string }): string => row.to ?? row.id

  function identify(row: ListRow, shared = toValue(options.identifiers)): object {
    return { ...shared, ...(options.objectIdentifiers?.(row as Row) ?? { id: row.id }) }
  }

  function open(row: ListRow): Entry {
    const scope = effectScope(true)
    // Taken now: when the list turns to another parent, a waiting save still belongs to this one.
    const shared = snapshot(toValue(options.identifiers) ?? {})
    const saved = scope.run(() => saver.open(row, () => identify(entry.row, shared)))!
    const entry: Entry = { ...saved, scope, row }
    entries.set(keyOf(row), entry)
    return entry
  }

  function follow(): void {
    listed.value = source().map((row) => {
      const entry = entries.get(keyOf(row)) ?? open(row)
      if (entry.row !== row) entry.copy.takeIn((entry.row = row))
      return entry
    })
    const present = new Set(listed.value)
    for (const [key, entry] of entries) {
      if (present.has(entry)) added.delete(key)
      if (present.has(entry) || added.has(key)) continue
      // A row that left a filtered list still gets its waiting edits.
      entry.scope.stop()
      entries.delete(key)
    }
  }

  async function call(name: 'insert' | 'delete', parameters: object): Promise<void> {
    const action = options[name]
    if (!action) throw new TypeError(`This synchronizedList was given no "${name}" function.`)
    try {
      await action(parameters as never)
    } catch (error) {
      saver.report(error)
      throw error
    }
  }

  watch(() => [...source()], follow, { flush: 'sync' })
  follow()
  onScopeDispose(() => entries.forEach(({ scope }) => scope.stop()), true)

  const all = computed(() => [...listed.value, ...added.values()].filter(({ row }) => !hidden.has(keyOf(row))))
  const valuesOf = (some: Iterable<Entry>): Editable<Row>[] => Array.from(some, ({ copy }) => copy.value.value as never)
  return {
    value: computed(() => valuesOf(all.value)),
    locallyAdded: computed(() => valuesOf(added.values())),
    changed: computed(() => all.value.some(({ copy }) => copy.changed.value)),
    saving: computed(() => all.value.some(({ copy }) => copy.saving.value)),
    save: async () => (await Promise.all(all.value.map((entry) => entry.save()))).includes(true),
    async insert(given) {
      const row = snapshot(given) as ListRow
      if (!row?.id || entries.has(row.id)) throw new TypeError('A new row needs an id of its own. useUid() makes one.')
      const entry = open(row)
      added.set(row.id, entry)
      try {
        // In the row's queue of saves, so that an edit cannot overtake it.
        await entry.copy.save((_, latest) => call('insert', { ...latest, ...saver.stamp(row), ...identify(row) }))
      } catch (error) {
        entry.copy.reset()
        throw error
      } finally {
        // The source has heard of a command before its answer, so a row that it lacks by now is not part of it.
        added.delete(row.id)
        follow()
      }
    },
    async delete(given) {
      const key = keyOf(given)
      const entry = entries.get(key)
      if (!entry || hidden.has(key)) return
      hidden.add(key)
      try {
        // As a save, it settles the row's waiting edits, which could otherwise bring the row back.
        await entry.copy.save(() => call('delete', { ...entry.row, ...identify(entry.row) }))
      } finally {
        hidden.delete(key)
      }
    }
  }
}

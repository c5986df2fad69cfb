import type { PublishedProperties } from '@livewright/protocol'
import { live, useApi, useWorkingZone } from '@livewright/vue'
import { delayed, isSame, merge, type Values, type WorkingCopy } from '@livewright/vue/form-parts'
import { computed, onMounted, shallowRef, watch, type Ref } from 'vue'
import { withoutSecrets } from './secrets.ts'

export interface DraftKey {
  readonly actionType: string
  readonly action: string
  readonly targetType: string
  readonly target: string
}

/** `source` is what the form started from, which tells the user's edits from what was merely there. */
export interface StoredDraft {
  readonly data: Values
  readonly source?: Values | null
}

export interface DraftOptions {
  /** Keeps unsent edits on the server. On by default, if the app has the `draft` service. */
  readonly draft?: boolean
  /** Milliseconds from the last edit to the autosave: 600 by default. */
  readonly debounce?: number
  /** Tells apart forms that would otherwise share a draft. */
  readonly draftId?: string
  readonly onDraftSaved?: () => void
  readonly onDraftDiscarded?: () => void
  readonly savedDraftToast?: string
  readonly discardedDraftToast?: string
  readonly saveDraftErrorToast?: string
}

export interface DraftControls {
  readonly draft: Readonly<Ref<StoredDraft | null>>
  /** The form has edits that the draft lacks. */
  readonly draftChanged: Readonly<Ref<boolean>>
  readonly savingDraft: Readonly<Ref<boolean>>
  saveDraft(): Promise<void>
  /** Removes the draft and the edits. */
  discardDraft(): Promise<void>
}

interface DraftedForm {
  readonly key: () => DraftKey
  readonly copy: WorkingCopy
  readonly properties: PublishedProperties
  readonly toast: (summary: string | undefined, severity?: 'error') => void
}

/** 16 characters that stand for `parts` (FNV-1a). Each owner has their own drafts, so it need not resist an attack. */
export function digest(parts: object): string {
  let hash = 0xcbf29ce484222325n
  const text = JSON.stringify(Object.entries(parts).sort(([a], [b]) => (a < b ? -1 : 1)))
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n)
  return hash.toString(16).padStart(16, '0')
}

export interface Draft {
  readonly controls: DraftControls
  readonly isEnabled: boolean
  readonly loaded: Promise<unknown>
  /** Lays the draft's edits over the form. Fields that it did not edit keep their newer values. */
  restore(): void
  /** Brings the draft up to date with the form, and only reports a failure. */
  settle(): Promise<void>
}

export function useDraft({ key, copy, properties, toast }: DraftedForm, options: DraftOptions): Draft {
  const api = useApi()
  const zone = useWorkingZone()
  const isEnabled = options.draft ?? api.services.draft !== undefined
  if (isEnabled && !api.services.draft) {
    throw new Error("This form asks for drafts. Add { name: 'draft' } to the app's services, or pass draft: false.")
  }
  const keepable = (values: Values): Values => withoutSecrets(values, { properties }) as Values
  const wanted = computed((): StoredDraft | null => {
    const [data, source] = [keepable(copy.current.value), keepable(copy.agreed)]
    return isEnabled && !isSame(data, source) ? { data, source } : null
  })
  const draft = shallowRef<StoredDraft | null>(null)
  const draftChanged = computed(() => !isSame(wanted.value, draft.value))
  const savingDraft = shallowRef(false)
  let storedAt = key()
  let isRestored = false
  let queue = Promise.resolve()

  async function remove(): Promise<void> {
    await api.command(['draft', 'resetMyDraft'], storedAt).catch((error: unknown) => {
      // Another tab was faster.
      if (error !== 'not_found') throw error
    })
    draft.value = null
  }

  async function write(): Promise<void> {
    const [next, target] = [wanted.value, key()]
    if (draft.value && (!next || !isSame(target, storedAt))) await remove()
    if (!next || isSame(next, draft.value)) return
    await api.command(['draft', 'setOrUpdateMyDraft'], { ...target, ...next })
    storedAt = target
    draft.value = next
    toast(options.savedDraftToast)
    options.onDraftSaved?.()
  }

  function saveDraft(): Promise<void> {
    timer.cancel()
    const done = queue.then(() => {
      savingDraft.value = true
      return write().finally(() => (savingDraft.value = false))
    })
    queue = done.catch(() => undefined)
    return done
  }

  function settle(): Promise<void> {
    return saveDraft().catch((error: unknown) => {
      if (options.saveDraftErrorToast) toast(options.saveDraftErrorToast, 'error')
      else zone.failed({ name: 'saveDraft' }, error)
    })
  }

  async function discardDraft(): Promise<void> {
    copy.reset()
    await saveDraft()
    toast(options.discardedDraftToast)
    options.onDraftDiscarded?.()
  }

  async function load(): Promise<void> {
    // Read once: a draft that another tab goes on writing must not change the text under this one's cursor.
    const { value: stored, stop } = await live<StoredDraft | null>(isEnabled && ['draft', 'myDraft', storedAt], {
      rejectOnError: false
    })
    stop()
    if (stored?.data) draft.value = { data: stored.data, source: stored.source }
  }

  const timer = delayed(() => void settle(), options.debounce ?? 600)
  const keepUp = (): unknown => isRestored && draftChanged.value && timer.schedule()
  // A draft whose edits have been saved elsewhere must go, or it would bring them back after a later change.
  onMounted(keepUp)
  watch(() => JSON.stringify(wanted.value), keepUp, { flush: 'sync' })

  return {
    controls: { draft, draftChanged, savingDraft, saveDraft, discardDraft },
    isEnabled,
    loaded: load(),
    settle,
    restore() {
      if (draft.value) copy.show(merge(draft.value.source ?? {}, draft.value.data, copy.agreed))
      isRestored = true
    }
  }
}

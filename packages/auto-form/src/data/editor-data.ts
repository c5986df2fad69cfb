import type { PublishedModel } from '@livewright/protocol'
import { defaultData, live, useApi } from '@livewright/vue'
import { changedFields, delayed, isSame, WorkingCopy, type Values } from '@livewright/vue/form-parts'
import { computed, shallowRef, watch, type Ref } from 'vue'
import { useTexts } from '../locales/texts.ts'
import { digest, useDraft, type DraftControls, type DraftKey, type DraftOptions } from './draft.ts'
import { pick, useForm, useFormToast, type FormState } from './form.ts'
import type { Fields, NameIn, RowOfModel, ServiceName } from './types.ts'

export interface EditorOptions<Service = string, Model = string> extends DraftOptions {
  readonly service: Service
  readonly model: Model
  /** The parameters of the model's read view. `{}` means a new record. */
  readonly identifiers: Values
  /** Without drafts: saves the record itself after each pause in typing. */
  readonly autoSave?: boolean
  /** Start values of a new record. */
  readonly initialData?: Values
  /** Sent with each save. */
  readonly parameters?: Values
  /** `ownerCrud` uses the model's `my...` view and actions. */
  readonly crudSource?: 'crud' | 'ownerCrud'
  readonly allowReadWithoutIdentifiers?: boolean
  /** Names of a view and of actions, for a model that has no generated ones. */
  readonly crudMethods?: { readonly [Operation in 'read' | 'create' | 'update' | 'createOrUpdate']?: string }
  readonly identifiersNames?: readonly (string | { readonly name: string; readonly field: string })[]
  readonly editableProperties?: readonly string[]
  readonly onSaved?: (result: unknown) => void
  readonly onCreated?: (id: string) => void
  readonly onReset?: () => void
  readonly onSaveError?: (error: unknown) => void
  /** `''` shows none. */
  readonly savedToast?: string
  readonly resetToast?: string
  readonly saveErrorToast?: string
}

export interface Editor<Row = unknown> extends FormState<Fields<Row>>, DraftControls {
  readonly model: PublishedModel
  /** After the record is created, they include its id. */
  readonly identifiers: Values
  /** The record as the server has it, live. */
  readonly saved: Readonly<Ref<(unknown extends Row ? Values : Row) | null>>
  readonly isNew: Readonly<Ref<boolean>>
  readonly saving: Readonly<Ref<boolean>>
  /** Someone else has changed the record while this form has had edits. */
  readonly sourceChanged: Readonly<Ref<boolean>>
  /** Rejects if a field is invalid or the server refuses. The edits stay. */
  save(): Promise<void>
  reset(): Promise<void>
}

function identifiersOf(
  model: PublishedModel,
  given: EditorOptions['identifiersNames']
): { name: string; field: string }[] {
  const own = model.name[0]!.toLowerCase() + model.name.slice(1)
  return (given ?? model.identifiers ?? [own]).map((it) =>
    typeof it === 'string' ? { name: it, field: it === own ? 'id' : it } : it
  )
}

/**
 * The state of a form that creates or edits one record.
 * @example const editor = await editorData({ service: 'blog', model: 'Article', identifiers: { article: props.id } })
 */
export function editorData<Service extends ServiceName, Model extends NameIn<Service, 'models'>>(
  options: EditorOptions<Service, Model>
): Promise<Editor<RowOfModel<Service, Model>>>
export async function editorData(options: EditorOptions): Promise<Editor> {
  const { service, parameters = {}, initialData = {}, crudSource = 'crud' } = options
  const api = useApi()
  const text = useTexts()
  const toast = useFormToast()
  const model = api.services[service]?.models[options.model]
  if (!model) throw new Error(`editorData: the service "${service}" has no model "${options.model}".`)
  const crud: NonNullable<EditorOptions['crudMethods']> = { ...model[crudSource], ...options.crudMethods }
  const { read } = crud
  if (!read) {
    throw new Error(
      `editorData: ${service}.${model.name} has no ${crudSource}.read view. Give it a relation with access rules, ` +
        'or name its view and actions: crudMethods: { read, create, update }.'
    )
  }

  const keys = identifiersOf(model, options.identifiersNames)
  const idName = keys.find(({ field }) => field === 'id')?.name
  const isFixed = (name: string): boolean => name in parameters || keys.some(({ field }) => field === name)
  const editable =
    options.editableProperties ??
    (model.editableProperties ?? Object.keys(model.properties)).filter((name) => !isFixed(name))
  const properties = pick(model.properties, editable)
  const blank = { ...(defaultData({ properties }) as Values), ...initialData }
  const identifiers = shallowRef(
    Object.fromEntries(Object.entries(options.identifiers ?? {}).filter(([, id]) => id != null))
  )
  // The id of its parent is enough to find a property, but not an item.
  const isAddressed = computed(() =>
    crud.createOrUpdate || !idName
      ? Object.keys(identifiers.value).length > 0 || Boolean(options.allowReadWithoutIdentifiers)
      : idName in identifiers.value || (Boolean(options.allowReadWithoutIdentifiers) && !crud.create)
  )

  function draftKey(): DraftKey {
    const ids = Object.values(identifiers.value)
    const context = {
      ...pick(
        initialData,
        keys.map(({ name }) => name)
      ),
      ...parameters,
      ...identifiers.value
    }
    const plain = isAddressed.value ? ids.length === 1 && String(ids[0]) : Object.keys(context).length === 0 && 'new'
    const target = options.draftId ?? (plain || digest(isAddressed.value ? identifiers.value : context))
    return { actionType: service, action: read!, targetType: model!.name, target }
  }

  const copy = new WorkingCopy(blank)
  const form = useForm({ service, copy, properties, parameters })
  const draft = useDraft({ key: draftKey, copy, properties, toast }, options)
  const record = shallowRef<Readonly<Ref<Values | null>>>()
  const saved = computed(() => record.value?.value ?? null)
  const source = computed(() => (saved.value ? pick(saved.value, editable) : blank))
  const wasCreated = shallowRef(false)
  const isNew = computed(() => !saved.value && !wasCreated.value)
  const sourceChanged = shallowRef(false)

  watch(
    source,
    (values, earlier) => {
      if (copy.changed.value && !copy.saving.value && !wasCreated.value && !isSame(values, earlier))
        sourceChanged.value = true
      if (saved.value) wasCreated.value = false
      copy.takeIn(values)
    },
    { flush: 'sync' }
  )

  function operation(): string {
    const name = crud.createOrUpdate ?? (isNew.value ? crud.create : crud.update)
    if (name) return name
    throw new Error(
      `editorData: ${service}.${options.model} has no ${isNew.value ? 'create' : 'update'} action. Give its relation a write access rule, or name one in crudMethods.`
    )
  }

  async function send(before: Values, after: Values): Promise<{ result: unknown; created: boolean } | undefined> {
    const [action, created] = [operation(), isNew.value]
    if (!created && isSame(before, after)) return undefined
    const fields = created ? after : changedFields(before, after, api.services[service]?.actions[action])
    const known = keys.map(({ name, field }) => [name, saved.value?.[field] ?? initialData[name]] as const)
    const stored = Object.fromEntries(known.filter(([, id]) => id != null))
    const result = await api.command([service, action], { ...stored, ...fields, ...identifiers.value, ...parameters })
    if (created) {
      // From here on it edits what it made, so a second save cannot make another.
      wasCreated.value = !saved.value
      if (!isAddressed.value && idName) identifiers.value = { ...identifiers.value, [idName]: result }
    }
    return { result, created }
  }

  async function save(savedToast: string | undefined): Promise<void> {
    autosave.cancel()
    const outcome = await form.attempt(operation(), send).catch((error: unknown) => {
      toast(options.saveErrorToast, 'error')
      options.onSaveError?.(error)
      throw error
    })
    sourceChanged.value = false
    await draft.settle()
    if (!outcome) return
    toast(savedToast)
    options.onSaved?.(outcome.result)
    if (outcome.created) options.onCreated?.(outcome.result as string)
  }

  async function reset(): Promise<void> {
    copy.reset()
    form.clearErrors()
    sourceChanged.value = false
    await draft.settle()
    toast(options.resetToast)
    options.onReset?.()
  }

  // A failure is on show in the form, and nobody is waiting for it.
  const autosave = delayed(() => void save(options.savedToast).catch(() => undefined), options.debounce ?? 600)
  if (options.autoSave && !draft.isEnabled) {
    watch(copy.current, () => copy.changed.value && autosave.schedule(), { flush: 'sync' })
  }

  const reading = live<Values | null>(() => isAddressed.value && [service, read, identifiers.value])
  record.value = (await Promise.all([reading, draft.loaded]))[0]
  // A server render runs no watchers.
  copy.reset(source.value)
  draft.restore()
  const origin = draft.controls.draft.value?.source
  sourceChanged.value = Boolean(origin && saved.value) && !isSame(origin, pick(copy.agreed, Object.keys(origin!)))

  return {
    ...form.state,
    ...draft.controls,
    model,
    get identifiers() {
      return identifiers.value
    },
    saved,
    isNew,
    saving: copy.saving,
    sourceChanged,
    save: () => save(options.savedToast ?? text('autoForm.saved')),
    reset
  }
}

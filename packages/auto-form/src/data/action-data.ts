import type { PublishedCall } from '@livewright/protocol'
import { defaultData, useApi } from '@livewright/vue'
import { propertyErrorsOf, snapshot, WorkingCopy, type Values } from '@livewright/vue/form-parts'
import { computed, shallowRef, type Ref } from 'vue'
import { digest, useDraft, type DraftControls, type DraftOptions } from './draft.ts'
import { pick, useForm, useFormToast, type FormState } from './form.ts'
import type { Fields, NameIn, OfAction, ServiceName } from './types.ts'

export interface ActionFormOptions<Service = string, Action = string> extends DraftOptions {
  readonly service: Service
  readonly action: Action
  /** Fixed values, which are not editable. */
  readonly parameters?: Fields<OfAction<Service, Action, 'parameters'>>
  readonly initialValue?: Fields<OfAction<Service, Action, 'parameters'>>
  /** Empties the form after a success, for the next entry. */
  readonly resetOnDone?: boolean
  readonly onDone?: (result: OfAction<Service, Action, 'result'>) => void
  /** For failures that are not about a field. */
  readonly onError?: (error: unknown) => void
  readonly onReset?: () => void
  readonly doneToast?: string
  readonly resetToast?: string
}

export interface ActionForm<Parameters = unknown> extends FormState<Fields<Parameters>>, DraftControls {
  /** The action's definition, which is also its own `definition`. */
  readonly action: PublishedCall & { readonly definition: PublishedCall }
  readonly submitting: Readonly<Ref<boolean>>
  /** The action succeeded, and nothing has been edited since. */
  readonly done: Readonly<Ref<boolean>>
  /** Resolves to whether the action succeeded. A failure is in `propertiesErrors` or `error`. */
  submit(): Promise<boolean>
  reset(): Promise<void>
}

/**
 * The state of a form that runs one action.
 * @example const form = await actionData({ service: 'blog', action: 'publish', parameters: { article: props.id } })
 */
export function actionData<Service extends ServiceName, Action extends NameIn<Service, 'actions'>>(
  options: ActionFormOptions<Service, Action>
): Promise<ActionForm<OfAction<Service, Action, 'parameters'>>>
export async function actionData(options: ActionFormOptions): Promise<ActionForm> {
  const { service, action, parameters = {} } = options
  const api = useApi()
  const toast = useFormToast()
  const definition = api.services[service]?.actions[action]
  if (!api.services[service]) throw new Error(`actionData: there is no service "${service}".`)
  // The server hides an action from those who may not use it, so this is what a call would have been told.
  if (!definition) throw 'notAuthorized'

  const editable = Object.keys(definition.properties ?? {}).filter((name) => !(name in parameters))
  const properties = pick(definition.properties ?? {}, editable)
  const blank = snapshot({ ...(defaultData({ properties }) as Values), ...options.initialValue })
  const target = options.draftId ?? (Object.keys(parameters).length > 0 ? digest(parameters) : 'any')
  const key = { actionType: service, action: 'action', targetType: action, target }
  const copy = new WorkingCopy(blank)
  const form = useForm({ service, copy, properties, parameters })
  const draft = useDraft({ key: () => key, copy, properties, toast }, options)
  const hasSucceeded = shallowRef(false)
  const submission = shallowRef<Promise<boolean>>()

  async function run(): Promise<boolean> {
    hasSucceeded.value = false
    let result: unknown
    try {
      result = await form.attempt(action, (_, values) => api.command([service, action], { ...values, ...parameters }))
    } catch (error) {
      if (form.state.error.value || !propertyErrorsOf(error)) options.onError?.(error)
      return false
    }
    if (options.resetOnDone) copy.restart(blank)
    hasSucceeded.value = true
    await draft.settle()
    toast(options.doneToast)
    options.onDone?.(result)
    return true
  }

  async function reset(): Promise<void> {
    copy.reset(blank)
    form.clearErrors()
    hasSucceeded.value = false
    await draft.settle()
    toast(options.resetToast)
    options.onReset?.()
  }

  await draft.loaded
  draft.restore()
  return {
    ...form.state,
    ...draft.controls,
    action: { ...definition, definition },
    submitting: computed(() => submission.value !== undefined),
    done: computed(() => hasSucceeded.value && !copy.changed.value),
    // A double click is one submission.
    submit: () => (submission.value ??= run().finally(() => (submission.value = undefined))),
    reset
  }
}

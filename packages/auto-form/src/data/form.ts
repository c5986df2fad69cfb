import type { PropertyErrors, PublishedProperties } from '@livewright/protocol'
import { analytics, useApi, useWorkingZone, validateData } from '@livewright/vue'
import {
  isSame,
  propertyErrorsOf,
  valueAt,
  withFields,
  type RefWithFields,
  type Values,
  type WorkingCopy
} from '@livewright/vue/form-parts'
import type { ToastServiceMethods } from 'primevue/toastservice'
import { computed, getCurrentInstance, shallowRef, watch, type Ref } from 'vue'
import { evaluateCondition } from './condition.ts'

export interface FormState<Data> {
  /** The fields, to be edited in place. */
  readonly data: Ref<Data>
  /** An older name of `data`. */
  readonly value: Ref<Data>
  readonly changed: Readonly<Ref<boolean>>
  /** Error codes by dotted path. A field's error shows once the field is edited or the form is sent. */
  readonly propertiesErrors: RefWithFields<Readonly<PropertyErrors>>
  /** Why the last attempt failed, unless `propertiesErrors` says it all. */
  readonly error: Readonly<Ref<unknown>>
  /** Counts the attempts that failed on a field. The buttons move the focus there when it rises. */
  readonly refusals: Readonly<Ref<number>>
  readonly editableProperties: readonly string[]
}

export interface Form {
  readonly state: FormState<Values>
  /** Validates the present values and sends them, as work of the working zone. */
  attempt<Result>(action: string, send: (before: Values, after: Values) => Promise<Result>): Promise<Result>
  clearErrors(): void
}

interface FormDefinition {
  readonly service: string
  readonly copy: WorkingCopy
  /** The editable ones. */
  readonly properties: PublishedProperties
  /** Fixed values, which conditions and validators can refer to. */
  readonly parameters: Values
}

export function pick<Member>(
  values: Readonly<Record<string, Member>>,
  names: readonly string[]
): Record<string, Member> {
  return Object.fromEntries(Object.entries(values).filter(([name]) => names.includes(name)))
}

/** Shows a toast, if there is a summary and the app has toasts. */
export function useFormToast(): (summary: string | undefined, severity?: 'error') => void {
  const toasts = getCurrentInstance()?.appContext.config.globalProperties.$toast as ToastServiceMethods | undefined
  return (summary, severity) => summary && toasts?.add({ severity: severity ?? 'success', summary, life: 3000 })
}

/** What `editorData` and `actionData` share: validation here and on the server, and the errors of both. */
export function useForm({ service, copy, properties, parameters }: FormDefinition): Form {
  const { validators } = useApi()
  const zone = useWorkingZone()
  const error = shallowRef<unknown>()
  const refusals = shallowRef(0)
  const wasSent = shallowRef(false)
  const refused = shallowRef<{ readonly values: Values; readonly errors: PropertyErrors }>()
  const slowVerdicts = shallowRef<PropertyErrors>()

  function validate(values: Values, rules: 'validation' | 'softValidation'): ReturnType<typeof validateData> {
    const isShown = (condition: unknown, props: Values): boolean => evaluateCondition(condition, props) ?? false
    return validateData({ properties }, { ...values, ...parameters }, { rules, validators, isShown })
  }

  const verdicts = computed(() => [
    validate(copy.current.value, 'softValidation'),
    validate(copy.current.value, 'validation')
  ])
  watch(verdicts, async (asked) => {
    if (!asked.some((verdict) => verdict instanceof Promise)) return void (slowVerdicts.value = undefined)
    const [soft, hard] = await Promise.all(asked)
    if (asked === verdicts.value) slowVerdicts.value = { ...soft, ...hard }
  })

  const errors = computed((): PropertyErrors => {
    const differs = (values: Values, path: string): boolean =>
      !isSame(valueAt(values, path), valueAt(copy.current.value, path))
    const own = [slowVerdicts.value, ...verdicts.value].flatMap((found) =>
      found instanceof Promise ? [] : Object.entries(found ?? {})
    )
    const servers = Object.entries(refused.value?.errors ?? {})
    return Object.fromEntries([
      ...own.filter(([path]) => wasSent.value || differs(copy.agreed, path)),
      ...servers.filter(([path]) => !differs(refused.value!.values, path))
    ])
  })

  function clearErrors(): void {
    error.value = refused.value = undefined
    wasSent.value = false
  }

  async function validateAndSend<Result>(values: Values, send: () => Promise<Result>): Promise<Result> {
    error.value = refused.value = undefined
    try {
      const found = await validate(values, 'validation')
      if (found) throw { properties: found }
      const result = await send().catch((failure: unknown) => {
        refused.value = { values, errors: propertyErrorsOf(failure) ?? {} }
        throw failure
      })
      wasSent.value = false
      return result
    } catch (failure) {
      const isOnField = Object.keys(propertyErrorsOf(failure) ?? {}).some((path) => path.split('.')[0]! in properties)
      if (isOnField) refusals.value++
      else error.value = failure
      wasSent.value = true
      throw failure
    }
  }

  return {
    state: {
      data: copy.value,
      value: copy.value,
      changed: copy.changed,
      propertiesErrors: withFields(() => errors.value),
      error,
      refusals,
      editableProperties: Object.keys(properties)
    },
    clearErrors,
    async attempt(action, send) {
      // Trackers get no values, since those may be passwords.
      analytics.emit('form', { service, action })
      try {
        const saved = copy.save((before, after) => validateAndSend(after, () => send(before, after)))
        const result = await zone.addPromise(action, saved)
        analytics.emit('formDone', { service, action })
        return result
      } catch (error) {
        analytics.emit('formError', { service, action, error })
        throw error
      }
    }
  }
}

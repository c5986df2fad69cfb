import type { PublishedCall } from '@livewright/protocol'
import { computed, defineComponent, h, ref, shallowRef, watch, type PropType, type SlotsType, type VNode } from 'vue'
import { analytics } from '../analytics.ts'
import { findApi } from '../client/composables.ts'
import { useWorkingZone } from '../zones/zone.ts'
import { defaultData, propertyErrorsOf, validateData } from './validation.ts'
import { snapshot, valueAt, type Values } from './values.ts'

interface Outcome {
  readonly parameters: Values
  readonly result?: unknown
  readonly error?: unknown
}

/** A form for one action, with no drafts and no inputs of its own. The error of `data.x` is `data.xError`. */
export const CommandForm = /* @__PURE__ */ defineComponent({
  name: 'CommandForm',
  props: {
    service: { type: String, required: true },
    action: { type: String, required: true },
    parameters: Object as PropType<Values>,
    initialValues: Object as PropType<Values>,
    resetOnDone: Boolean,
    keepOnDone: Boolean,
    ignoreError: Boolean,
    formTag: { type: String, default: 'form' }
  },
  emits: {
    validate: (_: Outcome) => true,
    submit: (_: Outcome) => true,
    done: (_: Outcome) => true,
    error: (_: Outcome) => true
  },
  slots: Object as SlotsType<{
    default?: (form: { data: Values; submit: () => Promise<void>; definition: PublishedCall | undefined }) => VNode[]
    done?: (outcome: Outcome) => VNode[]
    /** Below the form, which keeps what was typed. */
    error?: (outcome: Outcome) => VNode[]
  }>,
  setup(props, { slots, emit, expose }) {
    const api = findApi('CommandForm')
    const zone = useWorkingZone()
    const definition = computed(() => api.services[props.service]?.actions[props.action])
    const initial = (): Values =>
      snapshot({ ...(defaultData(definition.value ?? {}) as Values), ...props.initialValues })
    const data = ref(initial())
    const outcome = shallowRef<Outcome>()
    /** The value that each error on show is about. */
    const faulted = new Map<string, string | undefined>()
    let isSubmitting = false

    function setError(path: string, code: string | undefined): void {
      const at = path.lastIndexOf('.')
      const holder = (at < 0 ? data.value : valueAt(data.value, path.slice(0, at))) as Values | undefined
      if (code) faulted.set(path, JSON.stringify(valueAt(data.value, path)))
      else faulted.delete(path)
      if (code && holder) holder[`${path.slice(at + 1)}Error`] = code
      else delete holder?.[`${path.slice(at + 1)}Error`]
    }

    function clearErrors(isStale: (path: string, value: string | undefined) => boolean): void {
      for (const [path, value] of faulted) if (isStale(path, value)) setError(path, undefined)
    }
    watch(data, () => clearErrors((path, value) => JSON.stringify(valueAt(data.value, path)) !== value), { deep: true })

    async function run(parameters: Values): Promise<unknown> {
      emit('validate', { parameters })
      const properties = await validateData(definition.value ?? {}, parameters, { validators: api.validators })
      if (properties) throw { properties }
      emit('submit', { parameters })
      return api.command([props.service, props.action], parameters)
    }

    async function submit(): Promise<void> {
      if (isSubmitting) return
      isSubmitting = true
      outcome.value = undefined
      clearErrors(() => true)
      const parameters = snapshot({ ...data.value, ...props.parameters })
      // Trackers get no values, since those may be passwords.
      const form = { service: props.service, action: props.action }
      const task = zone.started({ name: props.action })
      analytics.emit('form', form)
      try {
        const result = await run(parameters)
        zone.finished(task)
        if (props.resetOnDone) data.value = initial()
        else if (!props.keepOnDone) outcome.value = { result, parameters }
        analytics.emit('formDone', form)
        emit('done', { result, parameters })
      } catch (error) {
        const properties = propertyErrorsOf(error)
        for (const [path, code] of Object.entries(properties ?? {})) setError(path, code)
        if (!properties && !props.ignoreError) outcome.value = { error, parameters }
        if (properties || props.ignoreError || slots.error) zone.finished(task)
        else zone.failed(task, error)
        analytics.emit('formError', { ...form, error })
        emit('error', { error, parameters })
      } finally {
        isSubmitting = false
      }
    }

    function onSubmit(event: Event): void {
      event.preventDefault()
      void submit()
    }

    expose({ data, submit })
    return () => {
      const last = outcome.value
      if (last && 'result' in last && slots.done) return slots.done(last)
      // A form that is sent before hydration must not put its fields into the URL.
      return h(props.formTag, { onSubmit, method: props.formTag === 'form' ? 'dialog' : undefined }, [
        slots.default?.({ data: data.value, submit, definition: definition.value }),
        last && 'error' in last && slots.error?.(last)
      ])
    }
  }
})

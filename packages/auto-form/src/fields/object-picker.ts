import { getId, live, useApi } from '@livewright/vue'
import InputText from 'primevue/inputtext'
import Select from 'primevue/select'
import { defineComponent, h } from 'vue'
import { labelPart } from './built-in-inputs.ts'
import { modelEvents } from './props.ts'

interface Choice {
  readonly id: string
  readonly name?: string
  readonly title?: string
}

const MOST_CHOICES = 200

/** Picks a row of a model whose list the client may read. For any other model, or a longer list, it takes an id. */
export const ObjectPicker = /* @__PURE__ */ defineComponent({
  name: 'ObjectPicker',
  inheritAttrs: false,
  props: { modelValue: String, type: { type: String, required: true }, invalid: Boolean },
  emits: modelEvents,
  async setup(props, { attrs, emit }) {
    const [service = '', model = ''] = props.type.split('_')
    const view = useApi().services[service]?.models[model]?.crud?.range
    const rows = await live<Choice[]>(view ? [service, view, { limit: MOST_CHOICES + 1 }] : null, {
      rejectOnError: false
    })

    return () => {
      const update = (id: unknown): void => emit('update:modelValue', (id || null) as never)
      const shared = {
        modelValue: props.modelValue,
        invalid: props.invalid,
        fluid: true,
        'onUpdate:modelValue': update
      }
      if (!rows.value || rows.value.length > MOST_CHOICES) return h(InputText, { ...attrs, ...shared })
      const options = rows.value.map((row) => ({ id: getId(row), label: row.name ?? row.title ?? getId(row) }))
      const choice = { options, optionValue: 'id', optionLabel: 'label', filter: true, showClear: true }
      return h(Select, { ...labelPart('label', 'labelId')(attrs as object), ...shared, ...choice })
    }
  }
})

import type { PublishedProperties } from '@livewright/protocol'
import type { Values } from '@livewright/vue/form-parts'
import { defineComponent, h, nextTick, type PropType } from 'vue'
import { AutoField } from './auto-field.ts'
import { childPath, column, fieldProps, modelEvents } from './props.ts'

interface Edited {
  readonly properties?: PublishedProperties | undefined
  readonly editableProperties?: readonly string[] | undefined
}

/** One `AutoField` for each editable property of a model, an action or an object. */
export const AutoEditor = /* @__PURE__ */ defineComponent({
  name: 'AutoEditor',
  props: {
    ...fieldProps,
    definition: { type: Object as PropType<Edited>, required: true },
    editableProperties: Array as PropType<readonly string[]>
  },
  emits: modelEvents,
  setup(props, { emit }) {
    // A password manager fills several fields before the prop has caught up with the first.
    let unseen: Values | undefined

    function update(name: string, value: unknown): void {
      unseen = { ...(unseen ?? (props.modelValue as Values | undefined)), [name]: value }
      emit('update:modelValue', unseen as never)
      void nextTick(() => (unseen = undefined))
    }

    return () => {
      const { properties = {}, editableProperties } = props.definition
      const values = (props.modelValue ?? {}) as Values
      const fields = (props.editableProperties ?? editableProperties ?? Object.keys(properties)).map((name) =>
        h(AutoField, {
          key: name,
          name,
          definition: properties[name],
          propName: childPath(props.propName, name),
          errors: props.errors,
          rootValue: props.rootValue ?? values,
          i18n: props.i18n,
          modelValue: values[name],
          'onUpdate:modelValue': (value: unknown) => update(name, value)
        })
      )
      const indent = props.propName && {
        paddingInlineStart: '1rem',
        borderInlineStart: '2px solid var(--p-content-border-color)'
      }
      return h('div', { class: 'auto-editor', style: { ...column('1rem'), ...indent } }, fields)
    }
  }
})

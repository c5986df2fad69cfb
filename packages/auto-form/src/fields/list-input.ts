import { defaultData } from '@livewright/vue'
import Button from 'primevue/button'
import { defineComponent, h } from 'vue'
import { useTexts } from '../locales/texts.ts'
import { AutoField } from './auto-field.ts'
import { childPath, column, fieldProps, modelEvents } from './props.ts'

/** A field for each element of an array, with buttons to add and remove them. */
export const ListInput = /* @__PURE__ */ defineComponent({
  name: 'ListInput',
  props: fieldProps,
  emits: modelEvents,
  setup(props, { emit }) {
    const text = useTexts()
    const items = (): unknown[] => (Array.isArray(props.modelValue) ? props.modelValue : [])
    const update = (value: unknown[]): void => emit('update:modelValue', value as never)
    const button = { type: 'button', severity: 'secondary', size: 'small' } as const

    return () => {
      const { definition, errors, rootValue, i18n } = props
      const rows = items().map((item, at) =>
        h('div', { key: at, style: { display: 'flex', gap: '0.5rem', alignItems: 'flex-start' } }, [
          h(AutoField, {
            style: { flex: 1 },
            name: '',
            inputAttributes: { 'aria-label': String(at + 1) },
            definition: definition.of,
            propName: childPath(props.propName, at),
            errors,
            rootValue,
            i18n,
            modelValue: item,
            'onUpdate:modelValue': (value: unknown) => update(items().with(at, value))
          }),
          h(Button, {
            ...button,
            text: true,
            label: '✕',
            'aria-label': text('autoForm.remove', { item: at + 1 }),
            onClick: () => update(items().toSpliced(at, 1))
          })
        ])
      )
      const add = (): void => update([...items(), defaultData(definition.of ?? {}) ?? null])
      return h('div', { style: column('0.5rem') }, [
        ...rows,
        h(Button, {
          ...button,
          key: 'add',
          style: { alignSelf: 'flex-start' },
          label: text('autoForm.add'),
          onClick: add
        })
      ])
    }
  }
})

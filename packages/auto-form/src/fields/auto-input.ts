import { useApi, useLocale } from '@livewright/vue'
import { defineComponent, h, mergeProps } from 'vue'
import { humanize, useTexts } from '../locales/texts.ts'
import { chooseInput } from './built-in-inputs.ts'
import { useProvidedInputs, type InputContext, type Labelling } from './input-config.ts'
import { fieldProps, modelEvents } from './props.ts'

/** The input that fits a property, with no label. */
export const AutoInput = /* @__PURE__ */ defineComponent({
  name: 'AutoInput',
  inheritAttrs: false,
  props: { ...fieldProps, name: String },
  emits: modelEvents,
  setup(props, { attrs, emit }) {
    const { hydrated } = useApi()
    const locale = useLocale()
    const text = useTexts()
    const provided = useProvidedInputs()

    return () => {
      const { definition, modelValue, propName, errors, rootValue, i18n } = props
      const name = props.name ?? propName.split('.').at(-1)!
      const config = chooseInput(name, definition, provided)
      const optionLabel = (option: unknown): string =>
        text(`${i18n}${name}:options.${String(option)}`) ?? humanize(String(option))
      const context: InputContext = { definition, optionLabel, locale, isHydrated: hydrated.value }
      const model = {
        modelValue: config.toInput ? config.toInput(modelValue, context) : modelValue,
        'onUpdate:modelValue': (value: unknown) =>
          emit('update:modelValue', (config.fromInput ? config.fromInput(value, context) : value) as never)
      }
      const own = typeof config.attributes === 'function' ? config.attributes(context) : config.attributes
      const isLabelling = ([key]: [string, unknown]): boolean => /^(id$|autocomplete$|aria-)/.test(key)
      const given = Object.entries(mergeProps({ ...(definition.inputConfig?.attributes as object) }, attrs))
      const labelling: Labelling = Object.fromEntries(given.filter(isLabelling))
      const others = Object.fromEntries(given.filter((entry) => !isLabelling(entry)))
      const wiring = config.nested
        ? { definition, propName, errors, rootValue, i18n: name ? `${i18n}${name}.` : i18n }
        : { ...(config.label?.(labelling) ?? labelling), ...(labelling['aria-invalid'] && { invalid: true }) }
      return h(config.component, mergeProps({ ...own, ...wiring }, others, model))
    }
  }
})

import { ruleSettings, type PublishedProperty, type ValidationRule } from '@livewright/protocol'
import type { Values } from '@livewright/vue/form-parts'
import Message from 'primevue/message'
import { defineComponent, h, unref, useId, type PropType, type SlotsType, type VNode } from 'vue'
import { evaluateCondition } from '../data/condition.ts'
import { humanize, useTexts } from '../locales/texts.ts'
import { AutoInput } from './auto-input.ts'
import { chooseInput } from './built-in-inputs.ts'
import { useProvidedInputs, type Labelling } from './input-config.ts'
import { column, fieldProps, modelEvents } from './props.ts'

interface FieldSlot {
  /** The error's code. */
  readonly validationResult: string | undefined
  /** The id that the label points to. */
  readonly uid: string
  /** `v-bind` these to a custom input, so that a screen reader finds its label and error. */
  readonly attributes: Labelling
}

/** The rules whose settings fill the blanks in an error's message. */
const RULES_OF_CODE = new Map([
  ['tooShort', ['minLength', 'minTextLength']],
  ['tooLong', ['maxLength', 'maxTextLength']],
  ['tooSmall', ['min']],
  ['tooLarge', ['max']]
])

function flatRules(rules: unknown): Values[] {
  return ([rules ?? []].flat() as ValidationRule[])
    .map(ruleSettings)
    .flatMap((rule) => [rule, ...[rule.then, ...Object.values(rule.cases ?? {})].flatMap(flatRules)])
}

function findRule(
  { validation = [], softValidation = [] }: PublishedProperty,
  names: string[] = []
): Values | undefined {
  return flatRules([...validation, ...softValidation]).find((rule) => names.includes(rule.name as string))
}

/** A label, an input and the error beside it. */
export const AutoField = /* @__PURE__ */ defineComponent({
  name: 'AutoField',
  props: {
    ...fieldProps,
    /** An error code. By default, that of `propName` in `errors`. */
    error: [String, Object] as PropType<string | { readonly error: string } | null>,
    /** A message key after `i18n`, or else the text itself. */
    label: String,
    name: String,
    inputClass: null,
    inputAttributes: Object as PropType<Values>
  },
  emits: modelEvents,
  slots: Object as SlotsType<Partial<Record<'default' | 'label' | 'error', (field: FieldSlot) => VNode[]>>>,
  setup(props, { slots, emit }) {
    const uid = useId()
    const text = useTexts()
    const provided = useProvidedInputs()

    function message(code: string): string | undefined {
      const rule = findRule(props.definition, RULES_OF_CODE.get(code))
      // A message with a blank that nothing fills is worse than a vague one.
      const keys = rule || !RULES_OF_CODE.has(code) ? [`errors.${code}`] : []
      return text([...keys, 'errors.invalid'], rule)
    }

    function counter(): VNode | undefined {
      const most = findRule(props.definition, ['maxLength'])?.length as number | undefined
      const length = typeof props.modelValue === 'string' ? props.modelValue.length : 0
      const style = { marginInlineStart: 'auto', whiteSpace: 'nowrap', color: 'var(--p-text-muted-color)' }
      return most && length >= most / 2
        ? h('small', { class: 'auto-field-counter', style }, `${length} / ${most}`)
        : undefined
    }

    return () => {
      const { definition, modelValue, errors, rootValue, i18n } = props
      if (definition.if && rootValue && evaluateCondition(definition.if, rootValue) === false) return null
      const propName = props.propName || (props.name ?? '')
      const name = props.name ?? propName.split('.').at(-1)!
      const given = props.error ?? unref(errors)?.[propName]
      const code = (typeof given === 'object' ? given?.error : given) || undefined
      const key = props.label ?? definition.label ?? name
      const label =
        key && (text([`${i18n}${key}:title`, i18n + key]) ?? props.label ?? definition.label ?? humanize(name))
      const attributes: Labelling = {
        id: uid,
        'aria-labelledby': label || slots.label ? `${uid}-label` : undefined,
        'aria-describedby': code && `${uid}-error`,
        'aria-invalid': code ? true : undefined,
        'aria-required': definition.validation?.includes('nonEmpty') || undefined
      }
      const field: FieldSlot = { validationResult: code, uid, attributes }
      const isGroup = !slots.default && chooseInput(name, definition, provided).nested
      const inputProps = { definition, modelValue, errors, rootValue, i18n, propName, name, class: props.inputClass }
      const update = { 'onUpdate:modelValue': (value: never) => emit('update:modelValue', value) }
      const errorProps = { id: `${uid}-error`, severity: 'error', variant: 'simple', size: 'small' }
      const remarks = [code && (slots.error?.(field) ?? h(Message, errorProps, () => message(code))), counter()]

      const group = isGroup && {
        role: 'group',
        'aria-labelledby': attributes['aria-labelledby'],
        'aria-describedby': attributes['aria-describedby']
      }
      return h('div', { class: 'auto-field', style: column('0.375rem'), ...group }, [
        slots.label
          ? h('div', { id: `${uid}-label` }, slots.label(field))
          : label
            ? h(
                isGroup ? 'span' : 'label',
                { id: `${uid}-label`, for: isGroup ? undefined : uid, style: { fontWeight: 500 } },
                label
              )
            : null,
        slots.default?.(field) ?? h(AutoInput, { ...inputProps, ...attributes, ...props.inputAttributes, ...update }),
        remarks.some(Boolean) && h('div', { style: { display: 'flex', gap: '1rem' } }, remarks)
      ])
    }
  }
})

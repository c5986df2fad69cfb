import { isSame } from '@livewright/vue/form-parts'
import Textarea from 'primevue/textarea'
import { defineComponent, h, shallowRef, watch } from 'vue'
import { useTexts } from '../locales/texts.ts'
import { fieldProps, modelEvents } from './props.ts'

function format(value: unknown): string {
  return value == null ? '' : JSON.stringify(value, null, 2)
}

/** Any value as JSON text. While the text is not JSON, the browser refuses to send the form. */
export const JsonInput = /* @__PURE__ */ defineComponent({
  name: 'JsonInput',
  props: { modelValue: fieldProps.modelValue },
  emits: modelEvents,
  setup(props, { emit }) {
    const text = useTexts()
    const typed = shallowRef(format(props.modelValue))
    const isBroken = shallowRef(false)
    let element: HTMLTextAreaElement | undefined
    let parsed = props.modelValue

    function show(content: string, broken: boolean): void {
      typed.value = content
      isBroken.value = broken
      element?.setCustomValidity(broken ? text('errors.wrongJson')! : '')
    }

    function onInput({ target }: Event): void {
      element = target as HTMLTextAreaElement
      try {
        parsed = JSON.parse(element.value.trim() || 'null')
      } catch {
        return show(element.value, true)
      }
      show(element.value, false)
      emit('update:modelValue', parsed as never)
    }

    watch(
      () => props.modelValue,
      (value) => isSame(value, parsed) || show(format((parsed = value)), false)
    )
    const style = { fontFamily: 'monospace' }
    return () => h(Textarea, { modelValue: typed.value, invalid: isBroken.value, fluid: true, rows: 6, style, onInput })
  }
})

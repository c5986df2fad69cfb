import { errorCode, useApi } from '@livewright/vue'
import Button from 'primevue/button'
import { defineComponent, h, shallowRef, watch, type PropType, type SlotsType, type VNode } from 'vue'
import type { ActionForm } from './data/action-data.ts'
import type { Editor } from './data/editor-data.ts'
import { useTexts } from './locales/texts.ts'

type Shared = 'changed' | 'propertiesErrors' | 'error' | 'refusals' | 'draft' | 'draftChanged'

type ButtonSlots = Partial<Record<'submit' | 'reset', (button: { disabled: boolean }) => VNode[]>>

interface Bar {
  readonly form: Pick<Editor, Shared>
  readonly isBusy: boolean
  readonly canSubmit: boolean
  /** Keys under `autoForm`. */
  readonly submit: string
  readonly status: string | false
}

const buttonProps = {
  resetButton: Boolean,
  /** Replaces the text of the submit button. */
  label: String
} as const

function useButtons(
  props: { resetButton: boolean; label?: string | undefined },
  slots: ButtonSlots,
  describe: () => Bar
): () => VNode {
  const { hydrated } = useApi()
  const text = useTexts()
  const element = shallowRef<HTMLElement>()

  watch(
    () => describe().form.refusals.value,
    () => element.value?.closest('form')?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus(),
    { flush: 'post' }
  )

  function problemOf({ error, refusals, propertiesErrors }: Bar['form']): string | undefined {
    if (error.value) return text([`errors.${errorCode(error.value)}`, 'errors.internalError'])
    return refusals.value > 0 && Object.keys(propertiesErrors.value).length > 0 ? text('autoForm.invalid') : undefined
  }

  return () => {
    const { form, isBusy, canSubmit, submit, status } = describe()
    const problem = isBusy ? undefined : problemOf(form)
    const isDrafted = form.draft.value && !form.draftChanged.value
    const note = status || (form.changed.value && isDrafted && 'draftSaved')
    // Before hydration the browser would send the form by itself, and what was typed would be lost.
    const submitState = { disabled: !hydrated.value || isBusy || !canSubmit }
    const resetState = { disabled: !hydrated.value || isBusy || !form.changed.value }
    const color = problem ? 'var(--p-message-error-simple-color, #dc2626)' : 'var(--p-text-muted-color)'
    const style = { display: 'flex', flexWrap: 'wrap', alignItems: 'center', justifyContent: 'flex-end', gap: '0.5rem' }
    return h('div', { ref: element, class: 'auto-form-buttons', style }, [
      h('small', { role: 'status', style: { flex: 1, color } }, problem ?? (note ? text(`autoForm.${note}`) : '')),
      props.resetButton &&
        (slots.reset?.(resetState) ??
          h(Button, { type: 'reset', severity: 'secondary', label: text('autoForm.reset'), ...resetState })),
      slots.submit?.(submitState) ??
        h(Button, { type: 'submit', label: props.label ?? text(`autoForm.${submit}`), ...submitState })
    ])
  }
}

/** A status line with Save and Reset. It belongs in `<form @submit.prevent="editor.save()" @reset.prevent="editor.reset()">`. */
export const EditorButtons = /* @__PURE__ */ defineComponent({
  name: 'EditorButtons',
  props: {
    ...buttonProps,
    editor: { type: Object as PropType<Pick<Editor, Shared | 'saving' | 'isNew' | 'sourceChanged'>>, required: true }
  },
  slots: Object as SlotsType<ButtonSlots>,
  setup: (props, { slots }) =>
    useButtons(props, slots, () => {
      const { saving, isNew, changed, sourceChanged, draft } = props.editor
      const edited = sourceChanged.value ? 'sourceChanged' : !draft.value && 'changed'
      return {
        form: props.editor,
        isBusy: saving.value,
        canSubmit: changed.value || isNew.value,
        submit: isNew.value ? 'create' : 'save',
        status: saving.value ? 'saving' : changed.value && edited
      }
    })
})

/** The same for `actionData`, in `<form @submit.prevent="form.submit()" @reset.prevent="form.reset()">`. */
export const ActionButtons = /* @__PURE__ */ defineComponent({
  name: 'ActionButtons',
  props: {
    ...buttonProps,
    actionFormData: { type: Object as PropType<Pick<ActionForm, Shared | 'submitting' | 'done'>>, required: true }
  },
  slots: Object as SlotsType<ButtonSlots>,
  setup: (props, { slots }) =>
    useButtons(props, slots, () => {
      const { submitting, done } = props.actionFormData
      const status = submitting.value ? 'working' : done.value && 'done'
      return { form: props.actionFormData, isBusy: submitting.value, canSubmit: true, submit: 'execute', status }
    })
})

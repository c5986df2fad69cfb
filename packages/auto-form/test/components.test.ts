import { eventually, mount, submit, type, useVenue } from './support.ts'
import PrimeVue from 'primevue/config'
import { describe, expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { createI18n } from 'vue-i18n'
import * as forms from '../src/index.ts'

const { ActionButtons, AutoEditor, AutoField, EditorButtons, actionData, editorData, locales } = forms
const { connect } = useVenue()
const components = { ActionButtons, AutoEditor, AutoField, EditorButtons }

async function show(template, setup, i18n?) {
  const plugins = [
    (app) => app.use(PrimeVue, { unstyled: true }),
    ...(i18n ? [createI18n({ legacy: false, ...i18n })] : [])
  ]
  const mounted = await mount(await connect(), { template, setup, components, plugins })
  return { ...mounted, find: (selector) => mounted.element.querySelector(selector) }
}

const title = { type: 'String', validation: ['nonEmpty', { name: 'maxLength', length: 4 }] }

describe('AutoField', () => {
  test('ties its input to a label and to an announced error', async () => {
    const [value, error] = [ref('Hi'), ref()]
    const { find, text } = await show(
      '<AutoField v-model="value" :definition="title" :error name="showTitle" />',
      () => ({ value, error, title })
    )
    expect([find('label').textContent, find('label').getAttribute('for')]).toEqual(['Show title', find('input').id])
    expect([find('[role=alert]'), find('input').getAttribute('aria-invalid')]).toEqual([null, null])
    type(find('input'), 'Hello')
    error.value = 'tooLong'
    await nextTick()
    expect([value.value, find('[role=alert]').textContent]).toEqual(['Hello', 'The maximum length is 4.'])
    expect([find('input').getAttribute('aria-describedby'), find('input').getAttribute('aria-invalid')]).toEqual([
      find('[role=alert]').id,
      'true'
    ])
    expect(text()).toContain('5 / 4')
  })

  test('a password is masked, and its label and autofill hint reach the input itself', async () => {
    const { find } = await show(
      `<AutoField name="passwordHash" :input-attributes="{ autocomplete: 'new-password' }" />`
    )
    const input = find('input[type=password]')
    expect([input.id, input.getAttribute('autocomplete')]).toEqual([find('label').getAttribute('for'), 'new-password'])
  })

  test('its slot replaces only the input', async () => {
    const { find, text } = await show(
      `<AutoField :definition="title" :error="{ error: 'empty' }" label="Your title" #default="{ uid, validationResult }">
        <textarea :id="uid" :name="validationResult" /></AutoField>`,
      () => ({ title })
    )
    expect([find('input'), find('textarea').name, find('label').getAttribute('for')]).toEqual([
      null,
      'empty',
      find('textarea').id
    ])
    expect(text()).toBe('Your titleThis field is required.')
  })

  test("the app's messages come first, then the built-in ones in its language", async () => {
    const messages = {
      pl: { show: { a: 'Tytuł' }, errors: { taken: 'Zajęty' } },
      en: { show: { b: 'Only English' }, errors: { empty: 'Empty' } }
    }
    const { text } = await show(
      `<AutoEditor :definition="{ properties: { a: {}, b: {}, c: {} } }" i18n="show." :errors="{ a: 'taken', b: 'empty', c: '<b>' }" />`,
      undefined,
      { locale: 'pl', fallbackLocale: 'en', messages }
    )
    expect(text()).toBe(`TytułZajętyOnly English${locales.pl.errors.empty}C${locales.pl.errors.invalid}`)
  })

  test('inputs can be provided by name and by type, and an unknown name lists the known ones', async () => {
    const custom = (template) => forms.inputConfig(async () => ({ props: ['modelValue'], template }))
    const { text } = await show(
      `<AutoEditor :model-value="{ a: 1, b: 2 }" :definition="{ properties: { a: { input: 'stars' }, b: { type: 'Number' } } }" />`,
      () => {
        forms.provideAutoInputConfiguration()
        forms.provideInputConfig({ name: 'stars' }, custom('<b>{{ modelValue }} star</b>'))
        forms.provideInputConfig({ type: 'Number' }, custom('<b>no. {{ modelValue }}</b>'))
      }
    )
    expect(text()).toBe('A1 starBno. 2')
    await expect(show(`<AutoField :definition="{ input: 'stras' }" />`)).rejects.toThrow(/no input "stras".*textarea/)
  })

  test('AutoEditor loses no field when several are filled in one tick', async () => {
    const value = ref({})
    const { element } = await show(
      '<AutoEditor v-model="value" :definition="{ properties: { a: {}, b: {} } }" />',
      () => ({ value })
    )
    for (const input of element.querySelectorAll('input')) type(input, 'filled')
    expect(value.value).toEqual({ a: 'filled', b: 'filled' })
  })
})

describe('buttons', () => {
  test('EditorButtons follow the editor, and an error leaves submit in place', async () => {
    const { element, find } = await show(
      `<form @submit.prevent="editor.save().catch(() => {})" @reset.prevent="editor.reset()">
        <AutoField v-model="editor.data.value.title" :definition="editor.model.properties.title" :error="editor.propertiesErrors?.title" />
        <EditorButtons :editor reset-button /></form>`,
      async () => ({ editor: await editorData({ service: 'venue', model: 'Show', identifiers: {}, draft: false }) })
    )
    const state = () => [
      find('[role=status]').textContent,
      find('[type=submit]').textContent,
      find('[type=submit]').disabled,
      find('[type=reset]').disabled
    ]
    expect(state()).toEqual(['', 'Create', false, true])
    submit(element)
    await eventually(() => expect(state()).toEqual([locales.en.autoForm.invalid, 'Create', false, true]))
    expect(document.activeElement).toBe(find('input'))
    type(find('input'), 'Gala')
    submit(element)
    await eventually(() => expect(state()).toEqual(['', 'Save', true, true]))
    type(find('input'), 'Other')
    await eventually(() => expect(state()).toEqual(['Unsaved changes', 'Save', false, false]))
    submit(element, 'reset')
    await eventually(() => expect(find('input').value).toBe('Gala'))
  })

  test.each([
    ['gala', 'Done'],
    ['over', locales.en.errors.internalError]
  ])('ActionButtons are disabled while submitting, and then tell the outcome (%s)', async (name, status) => {
    const { element, find } = await show(
      '<form @submit.prevent="form.submit()"><ActionButtons :action-form-data="form" /></form>',
      async () => ({
        form: await actionData({ service: 'venue', action: 'book', parameters: { show: name, name: 'Ann' } })
      })
    )
    submit(element)
    await nextTick()
    expect([find('button').textContent, find('button').disabled]).toEqual(['Execute', true])
    await eventually(() =>
      expect([find('[role=status]').textContent, find('button').disabled]).toEqual([status, false])
    )
  })
})

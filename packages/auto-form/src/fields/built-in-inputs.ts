import type { PublishedProperty } from '@livewright/protocol'
import type { Values } from '@livewright/vue/form-parts'
import InputText from 'primevue/inputtext'
import type { Component } from 'vue'
import { isSecret } from '../data/secrets.ts'
import { AutoEditor } from './auto-editor.ts'
import {
  inputConfig,
  type InputConfig,
  type InputConfigs,
  type InputContext,
  type InputSettings,
  type Labelling
} from './input-config.ts'

const fluid = { fluid: true }

/** For a component that wraps its input: `part` is PrimeVue's name for that input. */
export function labelPart(part: string, idProp = 'inputId'): (labelling: Labelling) => Values {
  return ({ id, ...aria }) => ({ [idProp]: id, pt: { [part]: part.startsWith('pc') ? { root: aria } : aria } })
}

function number(maxFractionDigits: number): InputConfig {
  return inputConfig(() => import('primevue/inputnumber'), {
    attributes: ({ locale }) => ({ ...fluid, maxFractionDigits, locale: locale.language.value }),
    label: labelPart('pcInputText')
  })
}

interface TimeParsing {
  populateTime(date: Date, time: string, amOrPm?: string): void
}

/** PrimeVue 4.5 ignores a typed time that has no AM or PM, which is every time on a 24-hour clock. */
async function loadDatePicker(): Promise<Component> {
  const picker = (await import('primevue/datepicker')).default as unknown as { methods: TimeParsing }
  const mended: TimeParsing = {
    populateTime(date, time, amOrPm = '') {
      picker.methods.populateTime.call(this, date, time, amOrPm)
    }
  }
  return { ...picker, methods: { ...picker.methods, ...mended } }
}

function calendar(attributes: Values, settings: InputSettings): InputConfig {
  return inputConfig(loadDatePicker, {
    attributes: { ...fluid, showButtonBar: true, dateFormat: 'yy-mm-dd', ...attributes },
    label: labelPart('pcInputText'),
    ...settings
  })
}

function choices({ definition, optionLabel }: InputContext): Values {
  const source = definition.of && !definition.options && !definition.enum ? definition.of : definition
  const options = (source.options ?? source.enum ?? []).map((value) => ({ value, label: optionLabel(value) }))
  return { ...fluid, options, optionLabel: 'label', optionValue: 'value' }
}

const text: InputConfig = { component: InputText, attributes: fluid }

const decimal = number(10)

const toggle = inputConfig(() => import('primevue/toggleswitch'), { label: labelPart('input'), toInput: Boolean })

const datetime = calendar(
  { showTime: true },
  {
    // The picker shows local time. Until hydration that has to be the same wall-clock time here and on the server.
    toInput: (value, { locale, isHydrated }) =>
      !value ? null : isHydrated ? new Date(value as string) : locale.localTime(value as string),
    fromInput: (value) => (value instanceof Date ? value.toISOString() : null)
  }
)

/** A day is the same day in every time zone, so it is stored as its midnight in UTC. */
const date = calendar(
  {},
  {
    toInput: (value) => (value ? new Date(`${new Date(value as string).toISOString().slice(0, 10)}T00:00`) : null),
    fromInput(value, { definition }) {
      if (!(value instanceof Date)) return null
      const midnight = new Date(Date.UTC(value.getFullYear(), value.getMonth(), value.getDate())).toISOString()
      return definition.type === 'String' ? midnight.slice(0, 10) : midnight
    }
  }
)

const list = inputConfig(async () => (await import('./list-input.ts')).ListInput, { nested: true })

const json = inputConfig(async () => (await import('./json-input.ts')).JsonInput)

const builtInInputs: InputConfigs = {
  String: text,
  text,
  email: { ...text, attributes: { ...fluid, inputmode: 'email', autocomplete: 'email', autocapitalize: 'none' } },
  textarea: inputConfig(() => import('primevue/textarea'), { attributes: { ...fluid, rows: 4 } }),
  password: inputConfig(() => import('primevue/password'), {
    attributes: { ...fluid, feedback: false, toggleMask: true },
    // PrimeVue describes the strength meter's popup even when there is none.
    label: (labelling) =>
      labelPart('pcInputText')({
        ...labelling,
        ...{ 'aria-expanded': null, 'aria-haspopup': null, 'aria-controls': null }
      })
  }),
  Number: decimal,
  decimal,
  integer: number(0),
  Boolean: toggle,
  switch: toggle,
  Date: datetime,
  datetime,
  date,
  select: inputConfig(() => import('primevue/select'), {
    attributes: (context) => ({
      ...choices(context),
      showClear: !context.definition.validation?.includes('nonEmpty') && context.definition.default === undefined
    }),
    label: labelPart('label', 'labelId')
  }),
  multiselect: inputConfig(() => import('primevue/multiselect'), {
    attributes: choices,
    label: labelPart('hiddenInput')
  }),
  // A loader, because the editor and its inputs import each other.
  Object: inputConfig(() => Promise.resolve(AutoEditor), { nested: true }),
  Array: list,
  list,
  json,
  any: json,
  objectPicker: inputConfig(async () => (await import('./object-picker.ts')).ObjectPicker, {
    attributes: ({ definition }) => ({ type: definition.type })
  })
}

/** The names to try for a property, best first. */
function inputNames(name: string, definition: PublishedProperty): (string | false | undefined)[] {
  const { input, type = 'String', of, properties, validation } = definition
  const hasOptions = (property?: PublishedProperty): boolean => Boolean(property?.options ?? property?.enum)
  return [
    input,
    type === 'String' && isSecret(name, definition) && 'password',
    type === 'Array' ? (hasOptions(definition) || hasOptions(of)) && 'multiselect' : hasOptions(definition) && 'select',
    ((type === 'Object' && !properties) || (type === 'Array' && !of)) && 'json',
    type === 'Number' && validation?.includes('integer') && 'integer',
    type === 'String' && validation?.includes('email') && 'email',
    type,
    type.includes('_') && 'objectPicker'
  ]
}

export function chooseInput(name: string, definition: PublishedProperty, provided: InputConfigs): InputConfig {
  const all = new Map(Object.entries({ ...builtInInputs, ...provided }))
  if (definition.input && !all.has(definition.input)) {
    throw new Error(
      `There is no input "${definition.input}". Add it with provideInputConfig, or use one of: ${[...all.keys()].join(', ')}.`
    )
  }
  return (
    inputNames(name, definition)
      .map((candidate) => candidate && all.get(candidate))
      .find(Boolean) || text
  )
}

import type { PublishedProperty } from '@livewright/protocol'
import type { Locale } from '@livewright/vue'
import type { Values } from '@livewright/vue/form-parts'
import { defineAsyncComponent, getCurrentInstance, inject, provide, type Component, type InjectionKey } from 'vue'

export interface InputContext {
  readonly definition: PublishedProperty
  /** Translates one of the property's `options`. */
  readonly optionLabel: (option: unknown) => string
  readonly locale: Locale
  readonly isHydrated: boolean
}

/** What ties an input to its label, its error and the browser's autofill. */
export interface Labelling {
  readonly id?: string | undefined
  readonly autocomplete?: string | undefined
  readonly 'aria-labelledby'?: string | undefined
  readonly 'aria-describedby'?: string | undefined
  readonly 'aria-invalid'?: boolean | undefined
  readonly 'aria-required'?: boolean | undefined
}

export interface InputSettings {
  readonly attributes?: Values | ((context: InputContext) => Values)
  /** The props that get `labelling` to the element that takes the focus. By default they are passed as they are. */
  readonly label?: (labelling: Labelling) => Values
  readonly toInput?: (value: unknown, context: InputContext) => unknown
  readonly fromInput?: (value: unknown, context: InputContext) => unknown
  /** It gets `definition`, `propName`, `errors`, `rootValue` and `i18n`, as `AutoEditor` does. */
  readonly nested?: boolean
}

export interface InputConfig extends InputSettings {
  readonly component: Component
}

/** By `input` or by `type`, which share one set of names. */
export type InputConfigs = Readonly<Record<string, InputConfig>>

const INPUTS_KEY: InjectionKey<InputConfigs> = Symbol.for('livewright.inputs')

const provided = new WeakMap<object, InputConfigs>()

/** An input with a `v-model`, whose code is loaded when a form first shows it. */
export function inputConfig(
  load: () => Promise<Component | { default: Component }>,
  settings: InputSettings = {}
): InputConfig {
  return { ...settings, component: defineAsyncComponent(load) }
}

export function useProvidedInputs(): InputConfigs {
  return inject(INPUTS_KEY, {})
}

/** Adds or replaces inputs for the components below this one. The built-in inputs need no call. */
export function provideAutoInputConfiguration(inputs: InputConfigs = {}): void {
  const owner = getCurrentInstance()
  if (!owner) throw new Error('Inputs can be provided only while a component is set up.')
  // inject() does not see what the same component has provided.
  const all = { ...(provided.get(owner) ?? useProvidedInputs()), ...inputs }
  provided.set(owner, all)
  provide(INPUTS_KEY, all)
}

export function provideInputConfig(
  match: { readonly name: string } | { readonly type: string },
  config: InputConfig
): void {
  provideAutoInputConfiguration({ ['name' in match ? match.name : match.type]: config })
}

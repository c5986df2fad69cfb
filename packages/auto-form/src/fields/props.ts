import type { PropertyErrors, PublishedProperty } from '@livewright/protocol'
import type { Values } from '@livewright/vue/form-parts'
import type { PropType, Ref } from 'vue'

/** What an editor, a field and an input pass down to one another. */
export const fieldProps = {
  modelValue: null as unknown as PropType<unknown>,
  /** The property, as the server publishes it. */
  definition: { type: Object as PropType<PublishedProperty>, default: (): PublishedProperty => ({}) },
  /** The dotted path of the value within the form. */
  propName: { type: String, default: '' },
  /** The form's `propertiesErrors`. */
  errors: Object as PropType<Readonly<PropertyErrors> | Readonly<Ref<Readonly<PropertyErrors>>>>,
  /** All the form's values, for conditions. */
  rootValue: Object as PropType<Values>,
  /** The prefix of the labels' keys, such as `article.`. */
  i18n: { type: String, default: '' }
} as const

/** The value's type is whatever the definition says, which the compiler cannot know. */
export const modelEvents = { 'update:modelValue': (_value: never): boolean => true }

export function childPath(path: string, name: string | number): string {
  return path ? `${path}.${name}` : String(name)
}

export function column(gap: string): Record<string, string> {
  return { display: 'flex', flexDirection: 'column', gap, minWidth: '0' }
}

import { app, type AnyRow } from '@livewright/framework'
import relationsPlugin from '@livewright/relations-plugin'
import userService from '@livewright/user-service'

const definition = app.createServiceDefinition({ name: 'localeSettings', use: [relationsPlugin, userService] })

/** Any visitor can store these, so they are bounded. */
const LONGEST_OPTIONS = 2000

definition.validator(
  'intlOptions',
  () => (value) => (JSON.stringify(value ?? null).length > LONGEST_OPTIONS ? 'tooLong' : undefined)
)

const text = { type: String, validation: [{ name: 'maxLength', length: 100 }] } as const
/** As `resolvedOptions()` of the `Intl` formatter gives them. */
const options = { type: Object, validation: ['intlOptions'] } as const

const chosen = {
  language: text,
  currency: text,
  dateTime: options,
  list: options,
  number: options,
  plural: options,
  relativeTime: options
}

const captured = {
  capturedLanguage: text,
  capturedCurrency: text,
  capturedDateTime: options,
  capturedList: options,
  capturedNumber: options,
  capturedPlural: options,
  capturedRelativeTime: options
}

/** The user's choices stand. The session fills the gaps, and knows better what the browser reports now. */
function merge(sessionRow: AnyRow, userRow: AnyRow | null): Record<string, unknown> {
  const taken = [...Object.keys(chosen).filter((name) => userRow?.[name] == null), ...Object.keys(captured)]
  return Object.fromEntries(taken.filter((name) => sessionRow[name] != null).map((name) => [name, sessionRow[name]]))
}

definition.model({
  name: 'LocaleSettings',
  properties: { ...chosen, ...captured },
  sessionOrUserProperty: {
    ownerReadAccess: () => true,
    ownerWriteAccess: () => true,
    readAccess: ['admin'],
    merge,
    // The page keeps its language after a sign-out.
    mergeWithoutDelete: true
  }
})

export default definition

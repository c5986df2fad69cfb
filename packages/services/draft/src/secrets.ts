import { app, type Properties, type PropertyDefinition } from '@livewright/framework'

/** The fields of the form that a draft's key names, as far as the server can tell. */
export function formProperties(serviceName: string, names: readonly string[]): Properties {
  const service = Object.values(app.startedServices).find(({ name }) => name === serviceName)?.definition
  const forms = names.flatMap((name) => [service?.actions[name], service?.models[name]])
  return Object.assign({}, ...forms.map((form) => form?.properties)) as Properties
}

function isSecret(name: string, value: unknown, property: PropertyDefinition | undefined): boolean {
  return (
    property?.secret ??
    (property?.input === 'password' || (typeof value === 'string' && /pass(word|phrase)/i.test(name)))
  )
}

/** Our forms send no secrets. This is for the clients that do. */
export function withoutSecrets(value: unknown, property: PropertyDefinition | undefined): unknown {
  if (Array.isArray(value))
    return value.filter((item) => !isSecret('', item, property?.of)).map((item) => withoutSecrets(item, property?.of))
  if (typeof value !== 'object' || value === null) return value
  const members = Object.entries(value).filter(
    ([name, member]) => !isSecret(name, member, property?.properties?.[name])
  )
  return Object.fromEntries(
    members.map(([name, member]) => [name, withoutSecrets(member, property?.properties?.[name])])
  )
}

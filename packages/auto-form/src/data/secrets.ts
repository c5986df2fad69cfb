import { ruleSettings, type PublishedProperty } from '@livewright/protocol'
import { isValues } from '@livewright/vue/form-parts'

export function isSecret(name: string, { secret, input, validation = [], type }: PublishedProperty = {}): boolean {
  const hasTellingName = /password|passphrase/i.test(name) && (type ?? 'String') === 'String'
  return (
    secret ?? (input === 'password' || hasTellingName || validation.some((it) => ruleSettings(it).name === 'password'))
  )
}

export function withoutSecrets(value: unknown, property: PublishedProperty = {}): unknown {
  if (Array.isArray(value))
    return isSecret('', property.of) ? [] : value.map((item) => withoutSecrets(item, property.of))
  if (!isValues(value)) return value
  const members = Object.entries(value).filter(([name]) => !isSecret(name, property.properties?.[name]))
  return Object.fromEntries(
    members.map(([name, member]) => [name, withoutSecrets(member, property.properties?.[name])])
  )
}

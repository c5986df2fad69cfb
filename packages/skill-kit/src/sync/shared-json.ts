import { join } from 'node:path'
import { SkillKitError } from '../errors.ts'
import { editJson, foldLists, formatJson, parseJsonObject } from '../files/json.ts'
import { fingerprint, type Ledger } from '../files/ledger.ts'
import { kindOf } from '../files/paths.ts'
import { encodeLike, readExactText } from '../files/text.ts'
import { compareText, isRecord } from '../values.ts'

/** By `section.name`. In the `instructions` list, the name is the item itself. */
export type Entries = ReadonlyMap<string, unknown>

function fingerprintValue(value: unknown): string | undefined {
  const sorted = (_: string, inner: unknown): unknown =>
    isRecord(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => compareText(a, b))) : inner
  return value === undefined ? undefined : fingerprint(JSON.stringify(value, sorted))
}

/** Plans our entries in a JSON file that also holds the user's. */
export function settleEntries(ledger: Ledger, root: string, file: string, wanted: Entries): void {
  const existing = kindOf(join(root, file)) && readExactText(join(root, file))
  const blank = formatJson(/opencode\.jsonc?$/.test(file) ? { $schema: 'https://opencode.ai/config.json' } : {})
  const original = existing?.text.trim() ? existing.text : blank
  const recorded = ledger.parts().flatMap((place) => (place.file === file ? [place.part] : []))
  let text = original

  for (const part of new Set([...wanted.keys(), ...recorded])) {
    const [section, name] = [part.slice(0, part.indexOf('.')), part.slice(part.indexOf('.') + 1)]
    const isList = section === 'instructions'
    const holder = parseJsonObject(text, file)[section] ?? (isList ? [] : {})
    if (isList ? !Array.isArray(holder) : !isRecord(holder)) {
      throw new SkillKitError('unreadable', `${file}: "${section}" must be ${isList ? 'a list' : 'an object'}.`)
    }
    const key = Array.isArray(holder) ? holder.indexOf(name) : name
    const [current, value] = [(holder as Record<string, unknown>)[key], wanted.get(part)]
    // An entry that the user had before us is theirs, and must outlive ours.
    if (isList && current !== undefined && !recorded.includes(part)) continue
    if (!ledger.settle({ file, part }, fingerprintValue(current), fingerprintValue(value))) continue
    text = foldLists(editJson(text, [section, key], value), [section])
    if (value === undefined && Object.keys(holder).length === 1) text = editJson(text, [section], undefined)
  }

  if (text === original) return
  const emptied = text.replace(/\s/g, '') === blank.replace(/\s/g, '')
  ledger.plan(file, emptied ? undefined : existing ? encodeLike(existing, text) : text)
}

import { join } from 'node:path'
import { SkillKitError } from './errors.ts'
import { readJsonObject } from './files/json.ts'
import { isPlainRelative } from './files/paths.ts'
import { hosts, type Host } from './hosts.ts'
import { isRecord, nearMiss } from './values.ts'

export const settingsFile = 'skill-kit.json'

export interface Step {
  readonly name: string
  /** A shell command. `{files}` stands for the laid files that match `files`. */
  readonly run: string
  readonly files?: readonly string[]
  /** JSON files to write first. In a list, `"{files}"` stands for the same files. */
  readonly write?: Readonly<Record<string, unknown>>
  /** In seconds. */
  readonly timeout?: number
}

export interface Settings {
  readonly teams?: string
  readonly lint?: {
    readonly ignore?: readonly string[]
    readonly off?: readonly string[]
    readonly claudeCodeVersion?: string
  }
  readonly sync?: {
    readonly hosts?: readonly Host[]
    readonly flatCursorSkills?: boolean
    readonly subprojects?: readonly string[]
  }
  readonly pack?: {
    readonly name?: string
    readonly version?: string
    readonly description?: string
    readonly owner?: string
  }
  readonly verify?: {
    readonly documents?: readonly string[]
    readonly exclude?: readonly string[]
    readonly copy?: readonly string[]
    readonly prepare?: readonly Step[]
    readonly checks?: readonly Step[]
    readonly externalCommands?: readonly string[]
    readonly helpCommands?: readonly string[]
  }
}

/** Says what is wrong with the value at `path`, if anything is. */
type Shape = (value: unknown, path: string) => string | undefined

const must =
  (wanted: string, test: (value: unknown) => boolean): Shape =>
  (value, path) =>
    test(value) ? undefined : `"${path}" must be ${wanted}`

const list =
  (item: Shape): Shape =>
  (value, path) =>
    Array.isArray(value)
      ? value.map((entry, index) => item(entry, `${path}[${index}]`)).find(Boolean)
      : `"${path}" must be a list`

const object =
  (fields: Record<string, Shape>, required: readonly string[] = []): Shape =>
  (value, path) => {
    if (!isRecord(value)) return `"${path}" must be an object`
    const problems = [...new Set([...required, ...Object.keys(value)])].map((key) => {
      const place = path ? `${path}.${key}` : key
      if (Object.hasOwn(fields, key)) return fields[key]!(value[key], place)
      const known = Object.keys(fields)
      return `"${place}" is not a setting. Use ${nearMiss(key, known) ?? `one of ${known.join(', ')}`}`
    })
    return problems.find(Boolean)
  }

const text = must('a text that is not empty', (value) => typeof value === 'string' && value !== '')
const innerPath = must('a path inside the project', (value) => typeof value === 'string' && isPlainRelative(value))
const step = object(
  {
    name: text,
    run: text,
    files: list(text),
    write: must(
      'an object whose keys are paths',
      (value) => isRecord(value) && Object.keys(value).every(isPlainRelative)
    ),
    timeout: must('a number of seconds', (value) => typeof value === 'number' && value > 0 && value <= 86_400)
  },
  ['name', 'run']
)

const shape = object({
  teams: innerPath,
  lint: object({
    ignore: list(text),
    off: list(text),
    claudeCodeVersion: must('a version such as "2.1.80"', (value) => /^\d+\.\d+\.\d+$/.test(String(value)))
  }),
  sync: object({
    hosts: list(must(`one of ${hosts.join(', ')}`, (value) => hosts.includes(value as Host))),
    flatCursorSkills: must('true or false', (value) => typeof value === 'boolean'),
    subprojects: list(innerPath)
  }),
  pack: object({ name: text, version: text, description: text, owner: text }),
  verify: object({
    documents: list(text),
    exclude: list(text),
    copy: list(innerPath),
    prepare: list(step),
    checks: list(step),
    externalCommands: list(text),
    helpCommands: list(text)
  })
})

export function readSettings(root: string): Settings {
  const value = readJsonObject(join(root, settingsFile))
  const problem = shape(value, '')
  if (problem) throw new SkillKitError('bad-settings', `${settingsFile}: ${problem}.`)
  return value
}

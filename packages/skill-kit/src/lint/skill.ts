import { basename, dirname } from 'node:path'
import { isSkillName } from '../hosts.ts'
import { fieldOf, type Field, type FrontMatter } from '../markdown/front-matter.ts'
import { isRecord } from '../values.ts'
import { checkPaths } from './rules.ts'
import type { Subject } from './subject.ts'
import { checkBooleans, checkKeys, quoted, typedText } from './yaml.ts'

const words = (text: string): string[] => text.split(/\s+/)
const skillKeys = words(`name description license compatibility metadata allowed-tools when_to_use argument-hint
  arguments disable-model-invocation user-invocable disallowed-tools model effort context agent background hooks paths shell`)
const subagentKeys = words(`name description tools disallowedTools model permissionMode maxTurns skills mcpServers
  hooks memory background effort isolation color initialPrompt`)
const booleanKeys = ['disable-model-invocation', 'user-invocable', 'background']

const characters = (value: unknown): number => (typeof value === 'string' ? [...value.trim()].length : 0)
const isEmpty = (field: Field): boolean =>
  field.value === null || (typeof field.value === 'string' && !field.value.trim())

export function checkSkill(subject: Subject, front: FrontMatter): void {
  const { report } = subject
  if (!front.present) {
    return report(
      'front-matter-missing',
      1,
      'The skill has no front matter.',
      'Start it with a name and a description between --- lines.'
    )
  }
  checkName(subject, fieldOf(front, 'name'))
  checkDescription(subject, front)
  checkBooleans(subject, front, booleanKeys)
  checkPaths(subject, fieldOf(front, 'paths'))
  const unknown = checkKeys(subject, front, skillKeys)
  if (unknown.length > 0) {
    const keys = unknown.map(({ key }) => `"${key}"`).join(', ')
    report('key-unknown', unknown[0]!.line, `The specification has no ${keys}.`, 'Put your own keys under "metadata".')
  }

  for (const field of front.fields.filter((entry) => !entry.error && !isEmpty(entry))) {
    const { key, line, value } = field
    if (key === 'argument-hint' && typeof value === 'object') {
      const repair =
        field.lines.length === 1 && !/ #/.test(typedText(field)) ? quoted(field, typedText(field)) : undefined
      report(
        'value-type',
        line,
        'Unquoted brackets make "argument-hint" a list, which Copilot refuses.',
        'Put it in quotes.',
        repair
      )
    } else if (key === 'compatibility' && (typeof value === 'object' || characters(value) > 500)) {
      report(
        'value-type',
        line,
        'The specification allows a text of up to 500 characters here.',
        'Write one short line.'
      )
    } else if (key === 'metadata' && !isRecord(value)) {
      report('value-type', line, '"metadata" is not a mapping.', 'Write indented "key: value" lines below it.')
    } else if (key === 'metadata' && Object.values(value as object).some((item) => typeof item === 'object')) {
      report(
        'key-unknown',
        line,
        'The specification allows only texts under "metadata".',
        'Write each value as a text.'
      )
    }
  }
  const hint = fieldOf(front, 'argument-hint')
  const second = subject.text.split('\n').findIndex((text) => /(?<![\\\w])\$1(?![\d.,]\d|\w)/.test(text))
  if (hint && second !== -1 && !/\$0|\$ARGUMENTS\[0\]/.test(front.body)) {
    report(
      'argument-index',
      second + 1,
      '$1 is used, and $0 is not.',
      'Count from $0, or write \\$1 for the literal text.'
    )
  }
}

function checkName(subject: Subject, field: Field | undefined): void {
  const { path, inner, project, report } = subject
  const folder = basename(dirname(path)).normalize()
  // A repository that is one skill can be cloned under any name.
  const isFolderFixed = inner !== 'SKILL.md' || dirname(path) !== project.root
  const suggestion = isSkillName(folder) ? folder : 'a-name-like-this'
  if (!field || isEmpty(field)) {
    const line = `name: ${/^[a-z]/.test(folder) ? folder : JSON.stringify(folder)}`
    const repair = !field && isSkillName(folder) ? { line: 2, count: 0, lines: [line] } : undefined
    return report('name-missing', field?.line ?? 1, 'The skill has no "name".', `Add "name: ${suggestion}".`, repair)
  }
  if (!field.isString) {
    const repair = typeof field.value === 'string' && !field.comment ? quoted(field, field.value) : undefined
    return report('name-missing', field.line, 'YAML does not read this "name" as a text.', 'Put it in quotes.', repair)
  }
  const name = String(field.value).trim().normalize()
  if (!isSkillName(name)) {
    const message = `"${name.slice(0, 80)}" is not 1 to 64 lowercase letters, digits and single hyphens.`
    report('name-format', field.line, message, `Name the skill and its folder ${suggestion}.`)
  } else if (name !== folder && isFolderFixed) {
    report('name-mismatch', field.line, `The name is "${name}", and the folder "${folder}".`, 'Make the two equal.')
  }
  claimName(
    subject,
    inner === 'SKILL.md' ? dirname(dirname(path)) : `${subject.base}/${inner.split('/')[0]}`,
    name,
    field.line
  )
}

function claimName({ kind, file, text, project, report }: Subject, scope: string, name: string, line: number): void {
  const key = `${kind}\n${scope}\n${name}`
  const other = project.names.get(key)
  if (!other) project.names.set(key, { file, text })
  else if (other.text !== text)
    report('name-taken', line, `${other.file} is also named "${name}".`, 'Rename one of them.')
}

function checkDescription({ report }: Subject, front: FrontMatter): void {
  const field = fieldOf(front, 'description')
  const advice = 'Say what it does and when to use it.'
  if (!field || isEmpty(field))
    return report('description-missing', field?.line ?? 1, 'There is no "description".', advice)
  if (field.error) return
  if (!field.isString) {
    const repair = field.lines.length === 1 && !field.comment ? quoted(field, typedText(field)) : undefined
    return report(
      'description-missing',
      field.line,
      'YAML does not read this "description" as a text.',
      'Put it in quotes.',
      repair
    )
  }
  const length = characters(field.value)
  const whenToUse = fieldOf(front, 'when_to_use')
  if (length > 1024) {
    report(
      'description-too-long',
      field.line,
      `The description has ${length} characters, and the limit is 1024.`,
      'Move detail into the body.'
    )
  } else if (whenToUse && length + characters(whenToUse.value) > 1536) {
    report(
      'listing-cut',
      whenToUse.line,
      '"description" and "when_to_use" are too long together.',
      'Move detail into the body.'
    )
  }
}

export function checkSubagent(subject: Subject, front: FrontMatter): void {
  const { inner, base, report } = subject
  if (!front.present) {
    return report(
      'front-matter-missing',
      1,
      'The subagent has no front matter.',
      'Add a name and a description, or move the file out.'
    )
  }
  // In a plugin, the file's name stands in.
  for (const key of inner.startsWith('.claude/') ? ['name', 'description'] : []) {
    const field = fieldOf(front, key)
    if (!field || isEmpty(field) || (!field.isString && !field.error)) {
      report('subagent-invalid', field?.line ?? 1, `The subagent has no "${key}" that is a text.`, `Add ${key}: "...".`)
    }
  }
  const name = fieldOf(front, 'name')
  if (typeof name?.value === 'string') {
    if (name.value.includes(':')) report('subagent-invalid', name.line, 'The name has a colon.', 'Use a hyphen.')
    claimName(subject, base, name.value, name.line)
  }
  for (const field of checkKeys(subject, front, subagentKeys)) {
    if (!/^allowed[-_]?tools$/i.test(field.key) || fieldOf(front, 'tools')) continue
    report(
      'key-misspelt',
      field.line,
      `"${field.key}" is a key of skills, so this subagent gets every tool.`,
      'Write "tools".'
    )
  }
}

export function checkCommand(subject: Subject, front: FrontMatter): void {
  checkBooleans(subject, front, booleanKeys)
}

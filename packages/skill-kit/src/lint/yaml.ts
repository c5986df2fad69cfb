import { isRepairedByHosts } from '../load/instruction.ts'
import { valueLines, type Field, type FrontMatter, type Problem } from '../markdown/front-matter.ts'
import { isStringList, nearMiss } from '../values.ts'
import { rewrite, type Repair, type Subject } from './subject.ts'

const textKeys = ['name', 'description', 'when_to_use', 'argument-hint', 'compatibility', 'license', 'paths', 'applyTo']

export function quoted(field: Field, value: string): Repair {
  return rewrite(field, `${field.key}: ${JSON.stringify(value)}`)
}

/** The value as it was typed, on one line. */
export function typedText(field: Field): string {
  return valueLines(field)
    .map((line) => line.trim())
    .join(' ')
    .trim()
}

/** Reports what keeps the block as a whole from being read, and says whether its keys are worth checking. */
export function checkBlock({ text, report }: Subject, problem: Problem | undefined): boolean {
  if (!problem) return true
  const { kind, line } = problem
  const message = `${problem.message}.`
  if (kind === 'not-yaml') report('front-matter-script', line, message, 'Write it as YAML between two bare --- lines.')
  else if (kind === 'too-complex') report('front-matter-too-complex', line, message, 'Write plain keys and values.')
  else if (kind === 'invalid')
    report(
      'yaml-invalid',
      line,
      `The front matter is not valid YAML: ${message}`,
      'Write "key: value" lines, with plain spaces only.'
    )
  else if (kind === 'unclosed')
    report('front-matter-misplaced', line, message, 'Add a line with only --- after the last key.')
  else {
    const onlyBlanks =
      kind === 'displaced' &&
      text
        .split('\n', line - 1)
        .join('')
        .trim() === ''
    const repair = onlyBlanks ? { line: 1, count: line - 1, lines: [] } : undefined
    report('front-matter-misplaced', line, message, 'Make a line with only --- the first of the file.', repair)
  }
  return false
}

export function checkYaml(subject: Subject, { fields }: FrontMatter): void {
  const { report } = subject
  const firsts = new Map(fields.toReversed().map((field) => [field.key, field]))
  for (const field of fields) {
    const { key, line, comment } = field
    const first = firsts.get(key)!
    if (first !== field) {
      const repair = first.lines.join() === field.lines.join() ? rewrite(field) : undefined
      report('key-repeated', line, `"${key}" is also on line ${first.line}.`, 'Keep one of the two.', repair)
    }
    if (field.error) reportBroken(subject, field)
    else if (comment && (key === 'description' || key === 'when_to_use') && !isRemark(field, comment)) {
      const repair = /^#\S/.test(comment) ? quoted(field, typedText(field)) : undefined
      const at = line + field.lines.length - 1
      report(
        'yaml-comment-cut',
        at,
        `"${key}" is cut at "${comment.slice(0, 24)}".`,
        'Put the value in quotes.',
        repair
      )
    }
  }
}

// A comment that is meant as one follows a finished sentence or a wide gap.
function isRemark(field: Field, comment: string): boolean {
  return /^# /.test(comment) && (/[.!?]$/.test(String(field.value)) || field.lines.at(-1)!.includes(`  ${comment}`))
}

function reportBroken({ kind, report }: Subject, field: Field): void {
  const { key, line, value } = field
  const typed = typedText(field)
  const [cause, fix] = field.lines.some((text) => /^ *\t/.test(text))
    ? ['it is indented with a tab', 'Indent with spaces.']
    : /^["']/.test(typed)
      ? ['its quotes do not pair up', 'Escape the inner quotes, or use the other kind around the value.']
      : /^(- )?\*|[ [,]\*\*?[/.]/.test(typed) && key !== 'description'
        ? ['an unquoted * starts an alias', 'Put each pattern in quotes.']
        : /:( |$)/.test(typed)
          ? ['it has an unquoted ": "', 'Put the value in quotes.']
          : [field.error!.replace(/^./, (letter) => letter.toLowerCase()), 'Put the value in quotes.']
  const code =
    !isRepairedByHosts(field) || (key === 'paths' && typed.startsWith('['))
      ? 'yaml-invalid'
      : kind === 'skill' || kind === 'copilot-rule'
        ? 'yaml-needs-repair'
        : 'yaml-repaired'

  let repair: Repair | undefined
  const isPlain =
    !/^[|>]|(^|\s)#\s/.test(typed) && !field.lines.slice(1).some((text) => /^\s*$|^\s*[\w-]+:(\s|$)/.test(text))
  if (key === 'paths' && isStringList(value)) {
    const quote = (_: string, dash: string, pattern: string, rest: string): string =>
      dash.replaceAll('\t', '  ') + JSON.stringify(pattern) + rest
    const lines = field.lines.map((text) => text.replace(/^(\s*- +)([^"'\s]\S*)(\s+#.*|\s*)$/, quote))
    if (lines.join() !== field.lines.join()) repair = rewrite(field, ...lines)
  } else if (
    textKeys.includes(key) &&
    typeof value === 'string' &&
    isPlain &&
    !(key === 'paths' && typed.startsWith('['))
  ) {
    repair = quoted(field, value)
  }
  report(code, line, `"${key}" is not valid YAML: ${cause}.`, fix, repair)
}

/** Reports the keys that are nearly known ones, and gives back those that are simply unknown. */
export function checkKeys({ report }: Subject, { fields }: FrontMatter, known: readonly string[]): Field[] {
  return fields.filter((field) => {
    if (known.includes(field.key)) return false
    const meant = nearMiss(field.key, known)
    if (!meant || fields.some(({ key }) => key === meant)) return true
    report('key-misspelt', field.line, `"${field.key}" is not a key.`, `Write "${meant}".`)
    return false
  })
}

export function checkBooleans({ report }: Subject, { fields }: FrontMatter, keys: readonly string[]): void {
  for (const { key, line, value } of fields) {
    if (!keys.includes(key) || value === null || /^(true|false|yes|no|on|off|1|0)$/i.test(String(value))) continue
    report('value-type', line, `"${key}" is neither true nor false.`, 'Write true or false.')
  }
}

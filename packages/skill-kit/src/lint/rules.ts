import { gitignore } from '../files/walk.ts'
import { relativePath } from '../files/paths.ts'
import { expandBraces, globMatcher, splitPatterns } from '../globs.ts'
import { generatedNote } from '../hosts.ts'
import { fieldOf, unquote, valueLines, type Field, type FrontMatter } from '../markdown/front-matter.ts'
import { isRecord } from '../values.ts'
import { lineWithin, rewrite, type Repair, type Subject } from './subject.ts'
import { checkKeys, typedText } from './yaml.ts'

const scopeKey = /^(paths?|globs?|apply[-_]?to|applies[-_]?to|file[-_]?patterns?)$/i
const isEverything = (pattern: string): boolean => pattern === '**' || pattern === '**/*'

/** The files of the project that the subject belongs to, if they are known. */
export function filesAround({ project, base }: Subject): readonly string[] | undefined {
  const prefix = relativePath(project.root, base)
  if (prefix.startsWith('..')) return undefined
  return prefix
    ? project.files?.flatMap((file) => (file.startsWith(`${prefix}/`) ? file.slice(prefix.length + 1) : []))
    : project.files
}

/** Another host's key for the scope, where this host's own is absent. */
function checkScopeKey({ kind, report }: Subject, front: FrontMatter, own: string): void {
  const field = front.fields.find(({ key }) => scopeKey.test(key))
  if (!field || fieldOf(front, own) || fieldOf(front, 'alwaysApply')?.value === true) return
  const patterns = splitPatterns(field.value)
  if (patterns.length === 0 || (kind === 'rule' && patterns.some(isEverything))) return
  const [first = '', ...rest] = field.lines
  const repair = rewrite(field, first.replace(field.key, own), ...rest)
  report(
    'scope-key',
    field.line,
    `This host scopes a rule by "${own}", not by "${field.key}".`,
    `Write "${own}".`,
    repair
  )
}

/** Reports the patterns that no host can match, and gives back the others with their braces written out. */
function checkPatterns(subject: Subject, field: Field, patterns: readonly string[]): string[] {
  const { report } = subject
  const sound = patterns.filter((pattern) => {
    const line = lineWithin(field, pattern)
    const fail = (problem: string, fix: string, repair?: Repair): boolean => {
      report('glob-never-matches', line, `${pattern.slice(0, 80)} ${problem}.`, fix, repair)
      return false
    }
    if (/^!?\.\//.test(pattern) && subject.kind !== 'cursor-rule') {
      const lines = field.lines.map((text) => text.replace(/(^|[\s"',[!])\.\//g, '$1'))
      return fail('starts with ./', 'Leave the ./ out.', rewrite(field, ...lines))
    }
    if (/^(\.\.\/|~\/|[A-Za-z]:[\\/])/.test(pattern))
      return fail('leads out of the project', "Start at the project's root.")
    if (/\\(\w|\*)/.test(pattern)) return fail('has a backslash between folders', 'Use forward slashes.')
    const bare = pattern.replace(/\\./g, '')
    if (bare.split('{').length !== bare.split('}').length) return fail('has unpaired braces', 'Close each brace.')
    return true
  })
  const expanded = expandBraces(sound)
  if (!expanded)
    report(
      'glob-explosion',
      field.line,
      `"${field.key}" expands to too many patterns.`,
      'Use a wildcard in place of braces.'
    )
  return expanded ?? []
}

function checkMatches(
  subject: Subject,
  field: Field,
  patterns: readonly string[],
  matcher: () => (file: string) => boolean
): void {
  // A generated rule repeats what is said of its source. A long run of wildcards can take a matcher minutes.
  if (
    patterns.length === 0 ||
    subject.text.includes(generatedNote) ||
    patterns.some((text) => text.split('*').length > 12)
  )
    return
  if (filesAround(subject)?.some(matcher()) === false) {
    subject.report('glob-unmatched', field.line, `"${field.key}" matches no file yet.`, 'Check the spelling.')
  }
}

export function checkPaths(subject: Subject, field: Field | undefined): void {
  if (!field || field.value === null) return
  const { project, report } = subject
  if (typeof field.value !== 'string' && !(Array.isArray(field.value) && !field.value.some(isRecord))) {
    return report(
      'value-type',
      field.line,
      '"paths" is neither a text nor a list of texts.',
      'Write a list of quoted patterns.'
    )
  }
  const patterns = splitPatterns(field.value)
  if (Array.isArray(field.value) && project.isClaudeBefore('2.1.84')) {
    const repair = field.lines.join().includes('#')
      ? undefined
      : rewrite(field, `paths: ${JSON.stringify(patterns.join(','))}`)
    report('paths-list', field.line, '"paths" is a list.', 'Join the patterns with commas in one quoted text.', repair)
  }
  const expanded = checkPatterns(subject, field, patterns)
  for (const pattern of patterns) {
    const segment = /(?<=^|\/)\[{1,2}(\.{3})?[a-z_]{2,}\]{1,2}(?=[/.]|$)/i.exec(pattern)?.[0]
    if (!segment) continue
    const fix = `Write ${segment.replace(/[[\]]/g, '\\$&')}, in single quotes.`
    report('glob-brackets', lineWithin(field, segment), `${segment} is read as a set of characters.`, fix)
  }
  if (patterns.length > 0 && patterns.every((pattern) => pattern.startsWith('!'))) {
    return report(
      'glob-never-matches',
      field.line,
      '"paths" has only exclusions.',
      'Put a pattern that includes files first.'
    )
  }
  if (subject.kind !== 'rule') return
  checkMatches(subject, field, expanded, () => {
    const rules = gitignore(expanded)
    return (file) => rules.ignores(file)
  })
}

export function checkRule(subject: Subject, front: FrontMatter): void {
  checkScopeKey(subject, front, 'paths')
  checkPaths(subject, fieldOf(front, 'paths'))
}

/** Cursor reads these lines without YAML, so the text as typed is what counts. */
export function checkCursorRule(subject: Subject, front: FrontMatter): void {
  const { report } = subject
  const [always, globs, description] = ['alwaysApply', 'globs', 'description'].map((key) => fieldOf(front, key))
  const patterns = globs
    ? splitPatterns(typeof globs.value === 'string' ? globs.value.replace(/^\[(.*)\]$/, '$1') : globs.value).map(
        unquote
      )
    : []
  checkKeys(subject, front, ['description', 'alwaysApply'])
  checkScopeKey(subject, front, 'globs')
  if (always && always.value !== null && typeof always.value !== 'boolean') {
    const repair = /^(true|false)$/i.test(String(always.value))
      ? rewrite(always, `alwaysApply: ${String(always.value).toLowerCase()}`)
      : undefined
    report(
      'value-type',
      always.line,
      '"alwaysApply" is not a bare true or false.',
      'Write true or false, without quotes.',
      repair
    )
  }
  if (always?.value === true) {
    if (patterns.some(isEverything) || patterns.length === 0) return
    return report('scope-unused', globs!.line, '"alwaysApply: true" overrides "globs".', 'Remove one of the two.')
  }
  if (description && description.lines.length > 1) {
    report(
      'glob-doubtful',
      description.line,
      "Cursor's line reader sees only the first line of the description.",
      'Keep it on one line.'
    )
  }
  if (!globs || patterns.length === 0) {
    if (!description?.value)
      report(
        'scope-unused',
        1,
        'The rule applies only when it is mentioned.',
        'Add globs, a description or "alwaysApply: true".'
      )
    return
  }
  const expanded = checkPatterns(subject, globs, patterns)
  const typed = typedText(globs)
  const problem =
    valueLines(globs)[0] === '' || /^\[.*\]$/.test(typed)
      ? 'is a list'
      : /(^|,\s*)["']/.test(typed)
        ? 'is quoted'
        : /\{.*,.*\}/.test(typed) && 'has braces, and Cursor splits it at each comma'
  const isWhole = expanded.length >= patterns.length && !typed.includes('#')
  const repair = isWhole ? rewrite(globs, `globs: ${expanded.join(',')}`) : undefined
  const fix = 'Write each pattern out, bare, on one line, with only a comma between.'
  if (problem) report('glob-form', globs.line, `"globs" ${problem}.`, fix, repair)
  else if (/,\s/.test(typed)) report('glob-doubtful', globs.line, '"globs" has a space after a comma.', fix, repair)
  checkMatches(subject, globs, expanded, () => globMatcher(expanded.flatMap((pattern) => [pattern, `**/${pattern}`])))
}

export function checkCopilotRule(subject: Subject, front: FrontMatter): void {
  const { report } = subject
  const field = fieldOf(front, 'applyTo')
  checkScopeKey(subject, front, 'applyTo')
  if (!field?.value)
    return report('scope-unused', 1, 'The file has no "applyTo".', 'Add applyTo: "**" or a narrower pattern.')
  const patterns = splitPatterns(field.value)
  if (Array.isArray(field.value)) {
    const repair = field.lines.join().includes('#')
      ? undefined
      : rewrite(field, `applyTo: ${JSON.stringify(patterns.join(','))}`)
    report('glob-form', field.line, '"applyTo" is a list.', 'Join the patterns with commas in one quoted text.', repair)
  }
  const expanded = checkPatterns(subject, field, patterns)
  const shallow = expanded.find((pattern) => /^\*\.[^/]+$/.test(pattern) && !expanded.includes(`**/${pattern}`))
  if (!shallow) return checkMatches(subject, field, expanded, () => globMatcher(expanded))
  const files = filesAround(subject)
  const missesAll = files?.some(globMatcher(`**/${shallow}`)) && !files.some(globMatcher(expanded))
  report(
    missesAll ? 'glob-form' : 'glob-doubtful',
    field.line,
    `${shallow} means the top folder only.`,
    `Write **/${shallow}.`
  )
}

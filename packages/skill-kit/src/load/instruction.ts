import { basename, dirname } from 'node:path'
import { messageOf, SkillKitError } from '../errors.ts'
import { readExactText } from '../files/text.ts'
import { isInstalled, walk } from '../files/walk.ts'
import { splitPatterns } from '../globs.ts'
import { parseFrontMatter, valueLines, type Field, type FrontMatter } from '../markdown/front-matter.ts'
import { isRecord } from '../values.ts'

export type Kind = 'skill' | 'rule' | 'subagent' | 'team' | 'instructions'

/** What discovery knows of a file: everything but its body. */
export interface Summary {
  readonly kind: Kind
  readonly scope: 'project' | 'user'
  readonly path: string
  readonly name: string
  readonly description: string
  readonly version: string
  readonly team: string
  readonly capabilities: readonly string[]
  /** The patterns that scope a rule. Empty if it always applies. */
  readonly paths: readonly string[]
  /** Every key of the front matter, with those under `metadata` lifted to the top. Numbers are text. */
  readonly metadata: Readonly<Record<string, unknown>>
  /** An estimate for the body, at four bytes a token. */
  readonly tokens: number
  /** Why the file cannot be loaded. Such a file is listed, and loading it throws. */
  readonly problem?: string
}

export interface Instruction extends Summary {
  /** The Markdown after the front matter. */
  readonly body: string
  /** A skill's templates, scripts and other files, relative to its folder. */
  readonly resources: readonly string[]
}

export type Place = Pick<Summary, 'kind' | 'scope' | 'path'>

export function estimateTokens(text: string): number {
  return Math.ceil(Buffer.byteLength(text) / 4)
}

/** Hosts quote a broken one-line value and try again, so such a file does load. */
export function isRepairedByHosts(field: Field): boolean {
  return field.lines.length === 1 && !/^["']/.test(valueLines(field)[0]!)
}

export function summarise(place: Place): Summary {
  const { body: _body, ...summary } = read(place)
  return summary
}

/** Reads the body of something that was discovered. Throws if the file or its front matter is broken. */
export function load({ kind, scope, path }: Place): Instruction {
  const found = read({ kind, scope, path })
  if (found.problem) throw new SkillKitError('unreadable', found.problem)
  const files = kind === 'skill' ? walk(dirname(path), { skip: (_, name) => isInstalled(name) }).files : []
  return { ...found, resources: files.filter((file) => file !== 'SKILL.md') }
}

function read(place: Place): Summary & { body: string } {
  try {
    const front = parseFrontMatter(readExactText(place.path).text)
    return { ...describe(place, front), problem: problemOf(place.path, front) }
  } catch (error) {
    return { ...describe(place, parseFrontMatter('')), problem: messageOf(error) }
  }
}

function problemOf(path: string, front: FrontMatter): string | undefined {
  const field = front.fields.find((entry) => entry.error && !isRepairedByHosts(entry))
  const fault = front.problem ?? (field && { line: field.line, message: `"${field.key}" is not valid YAML` })
  return fault && `${path}:${fault.line}: ${fault.message}. "skill-kit lint" says how to mend it.`
}

function describe(place: Place, front: FrontMatter): Summary & { body: string } {
  const { metadata: nested, ...top } = Object.fromEntries(front.fields.map(({ key, value }) => [key, value]))
  const metadata = { ...(isRecord(nested) ? nested : {}), ...top }
  const text = (key: string): string => (typeof metadata[key] === 'string' ? metadata[key].trim() : '')
  const namedByFolder = place.kind === 'skill' || (place.kind === 'team' && basename(place.path) === 'CLAUDE.md')
  const fileName = place.kind === 'instructions' ? basename(place.path) : basename(place.path, '.md')
  const { capabilities } = metadata
  const body = front.body.replace(/^\s*\n/, '').trimEnd()
  return {
    ...place,
    name: text('name') || (namedByFolder ? basename(dirname(place.path)) : fileName),
    description: text('description'),
    version: text('version') || '1.0.0',
    team: text('team'),
    capabilities: Array.isArray(capabilities)
      ? capabilities.map(String)
      : text('capabilities')
          .split(text('capabilities').includes(',') ? /\s*,\s*/ : /\s+/)
          .filter(Boolean),
    paths: splitPatterns(top.paths).includes('**') ? [] : splitPatterns(top.paths),
    metadata,
    tokens: estimateTokens(body),
    body
  }
}

import picomatch from 'picomatch'

/** Claude Code's own limit for one rule. */
export const maxPatterns = 1000

/** The patterns in a string or a list. Commas separate them, except inside braces. */
export function splitPatterns(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(splitPatterns)
  if (typeof value !== 'string') return []
  return splitAtCommas(value)
    .map((pattern) => pattern.trim())
    .filter(Boolean)
}

function splitAtCommas(text: string): string[] {
  const parts = ['']
  let depth = 0
  for (const character of text) {
    if (character === '{') depth++
    if (character === '}' && depth > 0) depth--
    if (character === ',' && depth === 0) parts.push('')
    else parts[parts.length - 1] += character
  }
  return parts
}

/** Writes brace groups out. Gives up, with undefined, as soon as the result must exceed the limit. */
export function expandBraces(patterns: readonly string[]): string[] | undefined {
  const done: string[] = []
  const pending = patterns.toReversed()
  for (let pattern = pending.pop(); pattern !== undefined; pattern = pending.pop()) {
    if (pattern.length > 4096 || done.length + pending.length >= Math.max(maxPatterns, patterns.length))
      return undefined
    const group = firstGroup(pattern)
    if (!group) {
      done.push(pattern)
      continue
    }
    const [head, tail] = [pattern.slice(0, group.open), pattern.slice(group.close + 1)]
    const choices = splitAtCommas(pattern.slice(group.open + 1, group.close))
    for (const choice of choices.reverse()) pending.push(head + choice + tail)
  }
  return [...new Set(done)]
}

function firstGroup(pattern: string): { open: number; close: number } | undefined {
  let [open, depth] = [0, 0]
  for (let at = 0; at < pattern.length; at++) {
    if (pattern[at] === '\\') at++
    else if (pattern[at] === '{' && depth++ === 0) open = at
    else if (pattern[at] === '}' && depth > 0 && --depth === 0) return { open, close: at }
  }
  return undefined
}

export function globMatcher(patterns: string | readonly string[]): (path: string) => boolean {
  const matches = picomatch([patterns].flat(), { dot: true })
  return (path) => matches(path)
}

/** Turns a Claude Code pattern, which acts as in `.gitignore`, into globs that are anchored at the project's root. */
export function toRootedGlobs(pattern: string, isFolder: (path: string) => boolean): string[] {
  const bare = pattern.replace(/^\.?\//, '').replace(/\/$/, '')
  const anywhere = !pattern.replace(/\/$/, '').includes('/') && !bare.startsWith('**')
  const rooted = anywhere ? `**/${bare}` : bare
  const last = bare.slice(bare.lastIndexOf('/') + 1)
  if (pattern.endsWith('/') || isFolder(bare)) return [`${rooted}/**`]
  return /[*.]/.test(last) ? [rooted] : [rooted, `${rooted}/**`]
}

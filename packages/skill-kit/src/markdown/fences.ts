export interface Fence {
  /** Indexes of the opening and the closing line. An unclosed fence runs to the end. */
  readonly open: number
  readonly close: number
  readonly closed: boolean
  readonly info: string
  readonly indent: number
  /** The index of a line inside that looks like the start of another block. */
  readonly innerOpening?: number
}

const fenceLine = /^((?:[ \t>]|[-*+] |\d+[.)] )*)(`{3,}(?!.*`)|~{3,})(.*)$/

/**
 * Finds the fenced blocks as CommonMark does. With `nesting`, a block that names a language may sit inside another
 * block of the same fence, which is how people write such examples and how a model reads them.
 */
export function findFences(lines: readonly string[], nesting = false): Fence[] {
  const fences: Fence[] = []
  let current: { open: number; mark: string; info: string; indent: number; innerOpening?: number } | undefined
  let depth = 0
  lines.forEach((line, index) => {
    const match = line.length < 2000 && (line.includes('```') || line.includes('~~~')) && fenceLine.exec(line)
    if (!match) return
    const [prefix, mark, info] = [match[1]!, match[2]!, match[3]!.trim()]
    if (!current) {
      current = { open: index, mark, info, indent: prefix.length }
      return
    }
    if (!mark.startsWith(current.mark) || prefix.length > current.indent + 3 || /[^\s>]/.test(prefix)) return
    if (info !== '') {
      if (prefix.length === current.indent) current.innerOpening ??= index
      if (nesting) depth++
    } else if (depth > 0) depth--
    else {
      fences.push({ ...current, close: index, closed: true })
      current = undefined
    }
  })
  if (current) fences.push({ ...current, close: lines.length, closed: false })
  return fences
}

/** The lines inside a fence, without the indentation of a list or quote around it. */
export function fenceContent(lines: readonly string[], fence: Fence): string[] {
  const quoted = lines[fence.open]!.slice(0, fence.indent).includes('>')
  const margin = new RegExp(`^[ \\t${quoted ? '>' : ''}]{0,${fence.indent}}`)
  return lines.slice(fence.open + 1, fence.close).map((line) => line.replace(margin, ''))
}

/** The same lines with the fenced blocks blanked. */
export function outsideFences(lines: readonly string[], fences: readonly Fence[]): string[] {
  const prose = [...lines]
  for (const { open, close } of fences) prose.fill('', open, close + 1)
  return prose
}

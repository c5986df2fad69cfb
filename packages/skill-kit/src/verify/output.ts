/** A part of a tool's output that is about one laid file. */
export interface Remark {
  readonly target: string
  readonly line?: number
  readonly text: string
}

const position = /^(?:[:(]|", line )(\d+)/
const anyPosition = /^\S+\.\w+[:(]\d+|^\/\S+\.\w+$/
const stackFrame = /^\s*(at|❯) /
const errorLine = /\w*(Error|Exception)\b.*:/

/** Makes the paths in a tool's output start at the project's root. */
export function withoutFolder(output: string, folder: string): string {
  const slashed = folder.replaceAll('\\', '/')
  const text = slashed === folder ? output : output.replaceAll('\\', '/')
  return text.replaceAll(`file://${encodeURI(slashed)}/`, '').replaceAll(`${slashed}/`, '')
}

/**
 * Splits a tool's output by the file that it speaks of. It knows three shapes: `file:line` or `file(line,column)` with
 * a message, a file's name above rows of `line:column message`, and an error above a stack.
 */
export function readRemarks(output: string, targets: readonly string[]): Remark[] {
  const remarks: { target: string; line?: number; text: string }[] = []
  let current: (typeof remarks)[number] | undefined
  let heading: string | undefined
  let error = ''
  for (const text of output.split('\n')) {
    const mention = findMention(text, targets)
    const row = /^\s+(\d+):\d+\s+(.*)/.exec(text)
    if (errorLine.test(text) && !stackFrame.test(text)) error = text.trim()
    if (mention) {
      heading = text.trim() === mention.target ? mention.target : undefined
      const said = stackFrame.test(text) && error ? error : text.trim()
      remarks.push((current = { ...mention, text: said }))
    } else if (heading && row) {
      remarks.push((current = { target: heading, line: Number(row[1]), text: row[2]!.replace(/\s{2,}/g, ' ') }))
    } else if (anyPosition.test(text) || /^\S+\.\w+$|^\s*(FAIL|⎯)/.test(text)) {
      current = heading = undefined
    } else if (current && text.trim() !== '') {
      current.text += `\n${text}`
    }
  }
  return remarks
}

function findMention(text: string, targets: readonly string[]): { target: string; line?: number } | undefined {
  for (const target of targets) {
    const at = text.indexOf(target)
    const rest = text.slice(at + target.length)
    if (at === -1 || /[\w/.-]$/.test(text.slice(0, at).replace(/(?<!\.)\.\/$/, '')) || /^\.?[\w/]/.test(rest)) continue
    const line = position.exec(rest)?.[1]
    return { target, line: line === undefined ? undefined : Number(line) }
  }
  return undefined
}

export function excerpt(text: string, maxLines: number): string {
  const lines = text.split('\n').filter((line) => line.trim() !== '')
  const shown = lines.slice(0, maxLines).map((line) => line.slice(0, 400))
  return [...shown, ...(lines.length > maxLines ? ['...'] : [])].join('\n')
}

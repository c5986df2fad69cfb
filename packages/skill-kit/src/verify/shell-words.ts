export interface ShellCommand {
  /** The index of its first line in the block. */
  readonly index: number
  readonly words: readonly string[]
}

const token =
  /#.*|\d*(?:>>?|<<?-?)&?\s*(?:"[^"]*"|'[^']*'|[^\s;|&]+)|&&|\|\||[;|&()]|(?:"(?:\\.|[^"\\])*"|'[^']*'|\$\([^)]*\)|\\.|[^\s;|&()"'])+/gs
const leadingWords = /^(\w+=.*|if|then|else|elif|do|while|until|time|env|exec|sudo|!|\{)$/s

/** The simple commands of a shell block, without prompts, output, comments, redirections and here-documents. */
export function shellCommands(lines: readonly string[]): ShellCommand[] {
  const hasPrompts = lines.some((line) => line.startsWith('$ '))
  const commands: ShellCommand[] = []
  for (let at = 0; at < lines.length; at++) {
    if (hasPrompts && !lines[at]!.startsWith('$ ')) continue
    const index = at
    let text = lines[at]!.replace(/^\$ /, '')
    while (at + 1 < lines.length && (text.endsWith('\\') || /["']/.test(text.replace(token, '')))) {
      text = `${text.replace(/\\$/, '')} ${lines[++at]}`
    }
    const end = /<<-?\s*["']?(\w+)/.exec(text)?.[1]
    while (end && at + 1 < lines.length && lines[at]!.trim() !== end) at++

    const groups: string[][] = [[]]
    for (const word of text.match(token) ?? []) {
      if (/^[;|&()]/.test(word)) groups.push([])
      else if (!/^(#|\d*[<>])/.test(word) && (groups.at(-1)!.length > 0 || !leadingWords.test(word))) {
        groups.at(-1)!.push(word.replace(/^(["'])(.*)\1$/s, '$2'))
      }
    }
    commands.push(...groups.filter((words) => words.length > 0).map((words) => ({ index, words })))
  }
  return commands
}

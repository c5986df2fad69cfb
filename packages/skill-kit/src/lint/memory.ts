import { statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { isInside, kindOf } from '../files/paths.ts'
import { readTextFile } from '../files/text.ts'
import { generatedNote } from '../hosts.ts'
import { proseOf } from './body.ts'
import type { Subject } from './subject.ts'

const maxHops = 4
const codexLimit = 32 * 1024

interface Import {
  readonly target: string
  readonly path: string
  readonly line: number
}

// "@scope/package" and "@someone" are common in prose, so only what is plainly a file counts.
function importsOf(path: string, prose: readonly string[]): Import[] {
  return prose.flatMap((text, index) =>
    [...text.matchAll(/(?<=^|\s)@((?:\\ |[^\s#])+)/g)]
      .map((match) => match[1]!.replace(/[.,;:!?)*]+$/, '').replaceAll('\\ ', ' '))
      .filter(
        (target) => /^\.\.?\/.|\.(mdc?|txt|json|ya?ml|toml)$/i.test(target) && !/^[~/]|[{<*$]|path\/to/.test(target)
      )
      .map((target) => ({ target, path: resolve(dirname(path), target), line: index + 1 }))
  )
}

export function importsIn(path: string): Import[] {
  try {
    return importsOf(path, proseOf(readTextFile(path).text.split('\n')))
  } catch {
    return []
  }
}

export function checkMemory({ path, base, text, report }: Subject, prose: readonly string[]): void {
  const own = importsOf(path, prose)
  const seen = new Set([path])
  // Breadth first, because a file that any short route reaches is loaded.
  let level = own.map((entry) => ({ entry, line: entry.line }))
  for (let hops = 1; level.length > 0; hops++) {
    level = level.flatMap(({ entry, line }) => {
      if (seen.has(entry.path)) return []
      seen.add(entry.path)
      const subject = `@${entry.target}${hops > 1 ? ', imported through this line,' : ''}`
      if (!kindOf(entry.path)) {
        // A personal file is absent from most checkouts on purpose.
        if (/\.local\.|node_modules\//.test(entry.target)) return []
        report(
          'import-broken',
          line,
          `${subject} does not exist.`,
          'Write the path from the importing file, or put it in backticks.'
        )
      } else if (hops > maxHops) {
        report('import-too-deep', line, `${subject} is ${hops} hops away.`, 'Import it from a file nearer to this one.')
      } else if (entry.path.endsWith('.md')) {
        return importsIn(entry.path).map((next) => ({ entry: next, line }))
      }
      return []
    })
  }
  const agents = join(base, 'AGENTS.md')
  if (
    !path.endsWith('CLAUDE.md') ||
    seen.has(agents) ||
    kindOf(agents) !== 'file' ||
    statSync(agents).size > codexLimit
  )
    return
  const other = readTextFile(agents).text
  if (other !== text && !other.includes(generatedNote)) {
    report(
      'agents-md-unread',
      1,
      'AGENTS.md is not imported.',
      'Add a line with @AGENTS.md, if Claude Code should read it.'
    )
  }
}

export function checkAgentsFile({ path, project, report }: Subject): void {
  const sizeOf = (file: string): number | undefined => statSync(file, { throwIfNoEntry: false })?.size
  const chain = [sizeOf(path)!]
  for (let folder = dirname(path); folder !== project.root && isInside(project.root, folder);) {
    folder = dirname(folder)
    chain.push(sizeOf(join(folder, 'AGENTS.override.md')) ?? sizeOf(join(folder, 'AGENTS.md')) ?? 0)
  }
  const total = chain.reduce((sum, size) => sum + size)
  if (total <= codexLimit || total - chain[0]! > codexLimit) return
  const what = total > chain[0]! ? 'With those above it, the file' : 'The file'
  report('agents-md-too-large', 1, `${what} has ${total} bytes.`, 'Move detail into skills.')
}

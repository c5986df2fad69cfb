import { join } from 'node:path'
import { readJsonObject } from '../files/json.ts'
import { kindOf } from '../files/paths.ts'
import type { Settings } from '../settings.ts'
import { isRecord } from '../values.ts'
import type { Block, Failure } from './blocks.ts'
import { searchPath, shellQuote, type Execute } from './execute.ts'
import { shellCommands } from './shell-words.ts'

const builtIns = /^(cd|echo|export|set|unset|source|\.|test|\[\[?|for|case|fi|done|esac|\}|exit|eval|read|alias|wait)$/
const packageManagers = ['npm', 'pnpm', 'yarn']
const npmCommands =
  /^(i|install|ci|add|uninstall|remove|update|outdated|audit|ls|list|view|init|create|exec|pack|publish|link|version|config|cache|dedupe|prune|rebuild|why|explain|pkg|login|help)$/

export interface ShellReport {
  readonly failures: Failure[]
  /** Commands that exist, but whose flags could not be looked up. */
  readonly flagsUnchecked: number
}

/** Looks the commands of shell blocks up. The only thing that it runs is `--help`. */
export async function checkShellBlocks(
  blocks: readonly Block[],
  laid: readonly Block[],
  folder: string,
  { externalCommands = [], helpCommands = [] }: NonNullable<Settings['verify']>,
  execute: Execute
): Promise<ShellReport> {
  const { scripts } = readJsonObject(join(folder, 'package.json'))
  const isIn = (place: string, program: string): boolean =>
    ['', '.exe', '.cmd'].some((ending) => kindOf(join(place, program + ending)) === 'file')
  const isOwn = (program: string): boolean => isIn(join(folder, 'node_modules/.bin'), program)
  const helps = new Map<string, Promise<string>>()
  let flagsUnchecked = 0

  function helpOf(words: readonly string[]): Promise<string> {
    const command = `${words.map(shellQuote).join(' ')} --help`
    if (!helps.has(command))
      helps.set(
        command,
        execute(command, folder, 60).then(({ output }) => output)
      )
    return helps.get(command)!
  }

  async function problemOf(words: readonly string[], block: Block): Promise<string | undefined> {
    const [program, ...rest] = words
    if (program === undefined || builtIns.test(program) || program.startsWith('$')) return undefined
    if (packageManagers.includes(program)) return problemOfManager(program, rest, block)
    if (program === 'npx') return problemOfPackage(rest, block)
    const exists = program.includes('/')
      ? isIn(program.startsWith('/') ? '' : folder, program) ||
        laid.some(({ file, target }) => file === block.file && target === program.replace(/^\.\//, ''))
      : searchPath(folder).some((place) => isIn(place, program))
    const isExternal = externalCommands.includes(program)
    if (!exists && !isExternal)
      return `There is no command "${program}". If it need not be installed, list it in externalCommands.`
    if (rest[0] === 'exec' && rest.includes('--')) return problemOf(rest.slice(rest.indexOf('--') + 1), block)
    if (!isExternal && !program.includes('/') && (isOwn(program) || helpCommands.includes(program))) {
      return problemOfArguments(program, rest)
    }
    if (rest.some((word) => word.startsWith('-'))) flagsUnchecked++
    return undefined
  }

  async function problemOfPackage(words: readonly string[], block: Block): Promise<string | undefined> {
    const command = words.slice(words.findIndex((word) => !word.startsWith('-')))
    const [program = ''] = command
    if (isOwn(program) || externalCommands.includes(program)) return problemOf(command, block)
    return `"${program}" is not installed in the project. If it need not be, list it in externalCommands.`
  }

  async function problemOfManager(
    manager: string,
    words: readonly string[],
    block: Block
  ): Promise<string | undefined> {
    const [verb = '', ...rest] = words
    if (verb === 'exec') return problemOfPackage(rest, block)
    const isRun = verb === 'run' || verb === 'run-script'
    const name = isRun ? (rest.find((word) => !word.startsWith('-')) ?? '') : verb
    const script = isRecord(scripts) ? scripts[name] : undefined
    if (!isRun && !['start', 'test'].includes(verb) && (manager === 'npm' || typeof script !== 'string')) {
      if (manager !== 'npm' && isOwn(verb)) return problemOf(words, block)
      const isKnown = npmCommands.test(verb) || verb.startsWith('-') || verb === 'dlx'
      if (isKnown && words.some((word) => word.startsWith('-'))) flagsUnchecked++
      return isKnown ? undefined : `${manager} has no command "${verb}".`
    }
    if (typeof script !== 'string') return `package.json has no script "${name}".`
    // What follows "--" goes to the last command of the script.
    const passed = rest.includes('--') ? rest.slice(rest.indexOf('--') + 1) : []
    const last = shellCommands([script]).at(-1)?.words ?? []
    return passed.length > 0 && !packageManagers.includes(last[0] ?? '')
      ? problemOf([...last, ...passed], block)
      : undefined
  }

  async function problemOfArguments(program: string, words: readonly string[]): Promise<string | undefined> {
    const own = words.includes('--') ? words.slice(0, words.indexOf('--')) : words
    const path = [program]
    const texts = own.length > 0 ? [await helpOf(path)] : []
    // Only a word that the help lists is passed on, so that nothing of the example is ever run.
    for (const word of own) {
      const listing = /^(?:\w+ )?commands:?\n([^]*)/im.exec(texts.at(-1)!)?.[1]
      if (!listing || !/^[a-z][\w:-]*$/.test(word)) break
      if (!new RegExp(`^ {1,4}(${path.join(' ')} )?([\\w-]+\\|)*${word}(\\s|\\||,|$)`, 'm').test(listing)) {
        if (/^usage:.*command/im.test(texts.at(-1)!)) return `${path.join(' ')} has no command "${word}".`
        break
      }
      path.push(word)
      texts.push(await helpOf(path))
    }
    const isListed = (flag: string): boolean =>
      texts.some((text) => new RegExp(`(?<![\\w-])${flag}(?![\\w-])`).test(text))
    const isKnown = (flag: string): boolean =>
      isListed(flag) ||
      isListed(flag.replace(/^--no-/, '--')) ||
      (flag[1] !== '-' && [...flag.slice(1)].every((letter) => isListed(`-${letter}`)))
    const flags = own.flatMap((word) => /^--?[a-z][\w-]*/i.exec(word) ?? [])
    const unknown = flags.find((flag) => flag !== '--help' && !isKnown(flag))
    return unknown && `"${path.join(' ')} --help" does not list ${unknown}.`
  }

  const checked = blocks.flatMap((block) =>
    shellCommands(block.lines).map(async ({ index, words }) => {
      const message = await problemOf(words, block)
      return message ? [{ file: block.file, line: block.line + 1 + index, check: 'shell', message }] : []
    })
  )
  const failures = (await Promise.all(checked)).flat()
  return { failures, flagsUnchecked }
}

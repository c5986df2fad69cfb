import { isUtf8 } from 'node:buffer'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, relative } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { CliError } from '../cli-error.ts'

interface Change {
  readonly text: string
  readonly before?: Buffer
}

export function shown(file: string): string {
  return relative('.', file).replaceAll('\\', '/')
}

/** Changes to a project that are made together or not at all. */
export class Draft {
  readonly #changes = new Map<string, Change>()

  create(file: string, text: string): void {
    if (existsSync(file)) throw new CliError(`${shown(file)} exists already. Choose another name.`)
    this.#changes.set(file, { text })
  }

  edit(file: string, change: (text: string) => string): void {
    if (!existsSync(file)) throw new CliError(`There is no ${shown(file)} to register it in.`)
    const before = readFileSync(file)
    if (!isUtf8(before) || before.includes(0)) throw new CliError(`Save ${shown(file)} as UTF-8, and try again.`)
    this.#changes.set(file, { text: change(before.toString()), before })
  }

  /** Writes in the project's own format, and takes all of it back if `confirm` throws. Gives a line for each file. */
  async apply(confirm?: () => Promise<void>): Promise<string[]> {
    using undo = new DisposableStack()
    for (const [file, { text, before }] of this.#changes) {
      const style = { ...(await resolveConfig(file, { editorconfig: true })), filepath: file }
      const formatted = await format(text, before ? { ...style, endOfLine: 'auto' } : style)
      const newFolder = mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, formatted)
      undo.defer(() => (before ? writeFileSync(file, before) : rmSync(newFolder ?? file, { recursive: true })))
    }
    await confirm?.()
    undo.move()
    return [...this.#changes].map(([file, { before }]) => `${before ? 'Updated' : 'Created'} ${shown(file)}`)
  }
}

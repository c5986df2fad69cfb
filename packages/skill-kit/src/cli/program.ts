import { fileURLToPath } from 'node:url'
import { Command, CommanderError } from 'commander'
import { SkillKitError } from '../errors.ts'
import { readJsonObject } from '../files/json.ts'
import { addCheckCommands } from './check-commands.ts'
import { addLoadCommands } from './load-commands.ts'
import { addWriteCommands } from './write-commands.ts'

/** Ends with 0 if all is well, 1 if faults were found, and 2 if the command could not do its work. */
export async function runProgram(argv: readonly string[]): Promise<void> {
  const { version } = readJsonObject(fileURLToPath(new URL('../../package.json', import.meta.url)))
  const program = new Command('skill-kit')
    .description('Load, lint, sync, verify and pack instructions for coding agents')
    .version(String(version))
    .enablePositionalOptions()
    .exitOverride()
  addCheckCommands(program)
  addWriteCommands(program)
  addLoadCommands(program)
  try {
    await program.parseAsync(argv)
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2
      return
    }
    const isSystemError = error instanceof Error && 'syscall' in error
    if (!(error instanceof SkillKitError) && !isSystemError) throw error
    console.error(`skill-kit: ${error.message}`)
    process.exitCode = error instanceof SkillKitError && error.code === 'lint-failed' ? 1 : 2
  }
}

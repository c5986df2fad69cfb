import './environment.ts'
import { readFileSync } from 'node:fs'
import { Command } from 'commander'
import { explainsItself } from './cli-error.ts'
import { commands } from './commands/index.ts'
import { fail } from './lifetime.ts'

function ownVersion(): string {
  return (JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as { version: string }).version
}

export async function runCli(args: readonly string[]): Promise<void> {
  const program = new Command('livewright').version(ownVersion()).enablePositionalOptions()
  const wanted = args[0] === 'help' ? args[1] : args[0]
  try {
    for (const { name, summary, hidden, load } of commands) {
      const command = program.command(name, { hidden }).description(summary)
      if (name === wanted) (await load()).define(command)
    }
    await program.parseAsync(args, { from: 'user' })
  } catch (error) {
    // Only Node's own report of an uncaught error shows where a module has a syntax error.
    if (!explainsItself(error)) throw error
    await fail(error)
  }
}

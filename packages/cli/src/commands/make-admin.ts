import { app } from '@livewright/framework'
import type { Command } from 'commander'
import { CliError } from '../cli-error.ts'
import { exit } from '../lifetime.ts'
import { configOption, databaseOption, type ConfigFlags, type DatabaseFlags } from '../project.ts'
import { withEngine } from '../with-engine.ts'

const trigger = { service: 'passwordAuthentication', type: 'makeAdmin' }

function reasonOf(error: unknown): string {
  if (typeof error === 'object' && error !== null && 'properties' in error) return JSON.stringify(error.properties)
  return error instanceof Error ? error.message : String(error)
}

async function makeAdmin(email: string, flags: ConfigFlags & DatabaseFlags): Promise<void> {
  await withEngine(flags, async () => {
    try {
      await app.triggerService(trigger as never, { email } as never)
    } catch (cause) {
      throw new CliError(
        `Could not make ${email} an admin: ${reasonOf(cause)}\n` +
          `The app needs the service ${trigger.service}, and someone must have signed up with that address.`,
        { cause }
      )
    }
  })
  console.log(`${email} is an admin.`)
  await exit(0)
}

export function define(command: Command): void {
  command
    .argument('<email>', 'the address of an account that exists')
    .addOption(configOption())
    .addOption(databaseOption())
    .action(makeAdmin)
}

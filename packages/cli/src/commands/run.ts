import type { Client } from '@livewright/protocol'
import type { Command } from 'commander'
import { CliError } from '../cli-error.ts'
import { exit } from '../lifetime.ts'
import { configOption, databaseOption, type ConfigFlags, type DatabaseFlags } from '../project.ts'
import { withEngine } from '../with-engine.ts'

interface RunFlags extends ConfigFlags, DatabaseFlags {
  readonly user?: string
  readonly roles?: string
}

function parseParameters(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (cause) {
    const reason = (cause as Error).message
    throw new CliError(`The parameters must be JSON, such as '{"title":"Hello"}'. ${reason}.`, { cause })
  }
}

function clientOf({ user, roles }: RunFlags): Client {
  if (user === undefined && roles === undefined) return { roles: ['admin'], internal: true }
  return { ...(user !== undefined && { user }), roles: roles?.split(',').filter(Boolean) ?? [] }
}

async function run(service: string, action: string, json: string, flags: RunFlags): Promise<void> {
  const parameters = parseParameters(json)
  const result = await withEngine(flags, (engine) =>
    engine.connectAs(clientOf(flags)).command(service, action, parameters)
  )
  if (result !== undefined) console.log(result)
  await exit(0)
}

export function define(command: Command): void {
  command
    .argument('<service>')
    .argument('<action>')
    .argument('[parameters]', 'a JSON object', '{}')
    .addOption(configOption())
    .addOption(databaseOption())
    .option('--user <id>', 'act as this user, and not as the server')
    .option('--roles <list>', 'act with these global roles, separated by commas')
    .action(run)
}

import { once } from 'node:events'
import type { Command } from 'commander'
import { loadDefinitions } from '../definitions.ts'
import { exit } from '../lifetime.ts'
import { call, describe, recentEvents } from '../mcp/answers.ts'
import { answerOf, type AppRequest } from '../mcp/requests.ts'
import { configOption, databaseOption, loadConfig, resolveDatabase } from '../project.ts'
import type { ConfigFlags, DatabaseFlags } from '../project.ts'
import { withEngine } from '../with-engine.ts'

type Flags = ConfigFlags & DatabaseFlags

async function respond(request: AppRequest, flags: Flags): Promise<string> {
  if (request.type === 'events') return recentEvents(resolveDatabase(flags), request)
  if (request.type === 'describe') return describe(await loadDefinitions(flags), request)
  return withEngine(flags, (engine) => call(engine, request), { readOnly: request.type === 'view' })
}

async function mcpCall(flags: Flags): Promise<void> {
  const [request] = (await once(process, 'message')) as [AppRequest]
  // Not caught, because only Node's own report shows where a module has a syntax error.
  if (request.type !== 'events') await loadConfig(flags)
  const answer = await answerOf(() => respond(request, flags))
  await new Promise((sent) => process.send?.(answer, sent))
  await exit(0)
}

export function define(command: Command): void {
  command.addOption(configOption()).addOption(databaseOption()).action(mcpCall)
}

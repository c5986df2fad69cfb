import { existsSync } from 'node:fs'
import { relative } from 'node:path'
import { loadServices, type AppConfig, type Logger } from '@livewright/framework/runtime'
import { createLogger, startServer } from '@livewright/server'
import { StoreError } from '@livewright/store'
import type { Command } from 'commander'
import { tellParent } from '../dev/messages.ts'
import { stopOnSignal } from '../lifetime.ts'
import { call, recentEvents } from '../mcp/answers.ts'
import { listenAt } from '../mcp/dev-link.ts'
import { recording } from '../mcp/problems.ts'
import { answerOf } from '../mcp/requests.ts'
import { configOption, databaseOption, loadConfig, type ConfigFlags, type DatabaseFlags } from '../project.ts'
import { settingsFromEnvironment, surviveRejections } from '../serving.ts'
import { defaultTypesFile, refreshTypes } from '../types/types-file.ts'

interface Flags extends ConfigFlags, DatabaseFlags {
  readonly stopped?: boolean
  readonly link?: string
}

/** A restart should be quick, so a slow command gets less time than in production. */
const SHUTDOWN_MS = 2000

/** Only in a project that has the file, which `livewright types` creates. */
async function keepTypesFresh(config: AppConfig, flags: Flags, logger: Logger): Promise<void> {
  const file = defaultTypesFile(flags)
  try {
    if (existsSync(file) && refreshTypes(file, await loadServices(config)))
      logger.info({}, `Wrote ${relative('.', file)}`)
  } catch (error) {
    logger.warn({ err: error }, 'The types could not be refreshed')
  }
}

async function runServices(publicUrl: string, flags: Flags): Promise<void> {
  const logger = recording(await createLogger({ readable: true }))
  const config = await loadConfig(flags)
  const environment = settingsFromEnvironment()
  const settings = {
    ...config.server,
    baseUrl: environment.baseUrl ?? config.server?.baseUrl ?? publicUrl,
    trustProxy: environment.trustProxy ?? config.server?.trustProxy,
    limits: { ...config.server?.limits, shutdownMs: SHUTDOWN_MS }
  }
  const options = { config, db: flags.db, logger, development: true, stopped: flags.stopped, settings }
  const server = await startServer(options).catch((error: unknown) => {
    if (error instanceof StoreError) tellParent({ type: 'blocked' })
    throw error
  })
  surviveRejections(logger)
  const shutDown = stopOnSignal(() => server.stop())
  // If `dev` was killed, nobody else would release the database.
  if (process.connected) process.on('disconnect', shutDown)
  else shutDown()
  if (flags.link) {
    await listenAt(flags.link, (request) =>
      answerOf(() => (request.type === 'events' ? recentEvents(flags.db, request) : call(server.engine, request)))
    )
  }
  tellParent({ type: 'ready', url: server.url, settings })
  // Last, so that it does not keep the browser waiting.
  await keepTypesFresh(config, flags, logger)
}

export function define(command: Command): void {
  command
    .argument('<public-url>')
    .addOption(configOption())
    .addOption(databaseOption())
    .option('--stopped')
    .option('--link <socket>')
    .action(runServices)
}

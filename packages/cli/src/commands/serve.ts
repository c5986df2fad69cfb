import { createLogger, startServer } from '@livewright/server'
import type { Command } from 'commander'
import { stopOnSignal } from '../lifetime.ts'
import { loadConfig, resolveDatabase } from '../project.ts'
import { addServingOptions, settingsFromEnvironment, surviveRejections, type ServingFlags } from '../serving.ts'

async function serve(flags: ServingFlags): Promise<void> {
  // Vue and other libraries choose their fast builds by this.
  process.env.NODE_ENV ??= 'production'
  const logger = await createLogger()
  const server = await startServer({
    config: await loadConfig(flags),
    db: resolveDatabase(flags, { create: true }),
    logger,
    host: flags.host,
    port: flags.port,
    front: flags.apiOnly ? undefined : flags.front,
    stopped: flags.stopped,
    settings: settingsFromEnvironment()
  })
  surviveRejections(logger)
  stopOnSignal(() => {
    logger.info({}, 'Stopping')
    return server.stop()
  })
  logger.info({}, `Listening on ${server.url}`)
}

export function define(command: Command): void {
  addServingOptions(command).action(serve)
}

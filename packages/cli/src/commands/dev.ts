import { resolve } from 'node:path'
import { createLogger, startDevServer } from '@livewright/server'
import type { Command } from 'commander'
import { Supervisor } from '../dev/supervisor.ts'
import { inheritedEnvironment } from '../environment.ts'
import { exit, stopOnSignal } from '../lifetime.ts'
import { openDevLink } from '../mcp/dev-link.ts'
import { recording } from '../mcp/problems.ts'
import { findConfigFile, resolveDatabase } from '../project.ts'
import { addServingOptions, surviveRejections, type ServingFlags } from '../serving.ts'

async function dev(flags: ServingFlags): Promise<void> {
  const configFile = findConfigFile(flags)
  const db = resolveDatabase(flags, { create: true })
  const logger = recording(await createLogger({ readable: true }))
  let isBlocked = false
  const services = new Supervisor(logger, () => {
    isBlocked = true
    void stop().then(() => exit(1))
  })
  const server = await startDevServer({
    front: flags.apiOnly ? undefined : flags.front,
    host: flags.host,
    port: flags.port,
    logger,
    backend: () => services.state()
  })
  const link = await openDevLink(() => services.state()).catch(
    (err: unknown) => void logger.warn({ err }, '"livewright mcp" will not reach this server')
  )
  process.on('exit', () => link?.close())
  const stop = (): Promise<void> => services.stop().then(() => server.stop())
  surviveRejections(logger)
  stopOnSignal(stop)

  const args = ['dev-services', server.url]
  if (configFile) args.push('--config', configFile)
  if (link) args.push('--link', link.services)
  if (flags.stopped) args.push('--stopped')
  // Not as an argument, which every user of the machine could read: a URL may hold a password.
  services.start({ args, env: { ...inheritedEnvironment, DATABASE_URL: db } })
  services.watch(resolve('.env'))
  await services.state()
  if (isBlocked) return
  link?.announce()
  logger.info({}, `Listening on ${server.url}`)
}

export function define(command: Command): void {
  addServingOptions(command).action(dev)
}

import { ClientError, startEngine, type Engine } from '@livewright/framework/runtime'
import { createLogger } from '@livewright/server'
import { CliError } from './cli-error.ts'
import { loadConfig, resolveDatabase, type ConfigFlags, type DatabaseFlags } from './project.ts'
import { settingsFromEnvironment } from './serving.ts'

/** Runs `work` on the app's services with no server and no background work. The log goes to stderr. */
export async function withEngine<T>(
  flags: ConfigFlags & DatabaseFlags,
  work: (engine: Engine) => Promise<T>,
  { readOnly = false } = {}
): Promise<T> {
  const config = await loadConfig(flags)
  const baseUrl = settingsFromEnvironment().baseUrl ?? config.server?.baseUrl
  const engine = await startEngine(config, {
    db: resolveDatabase(flags),
    logger: await createLogger({ readable: true, toStderr: true, level: 'warn' }),
    stopped: true,
    readOnly,
    ...(baseUrl !== undefined && { baseUrl: () => baseUrl })
  })
  try {
    return await engine.within(() => work(engine))
  } catch (error) {
    throw error instanceof ClientError ? new CliError(`Refused: ${error.message}`, { cause: error }) : error
  } finally {
    await engine.stop()
  }
}

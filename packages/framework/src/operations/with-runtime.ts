import { openStore } from '@livewright/store'
import type { AppConfig } from '../definition/config.ts'
import type { EngineOptions, Logger } from '../engine/contract.ts'
import { loadApp } from '../engine/load.ts'
import { Runtime } from '../engine/runtime.ts'

export interface ToolOptions extends Pick<EngineOptions, 'db' | 'baseUrl'> {
  /** Gets the progress, as `info`. */
  readonly logger: Logger
}

/** Runs `work` on the app's definitions and its database. No service is started, and the schema is left as it is. */
export async function withRuntime<T>(
  config: AppConfig,
  options: ToolOptions & Pick<EngineOptions, 'readOnly'>,
  work: (runtime: Runtime) => Promise<T>
): Promise<T> {
  const { db, logger, readOnly = false } = options
  const loaded = await loadApp(config, (message) => logger.warn({}, message))
  const runtime = new Runtime(loaded, await openStore(db, { readOnly }), logger, options)
  try {
    const result = await runtime.within(() => work(runtime))
    await runtime.unfinished.idle()
    return result
  } finally {
    runtime.isClosed = true
    await runtime.store.close()
  }
}

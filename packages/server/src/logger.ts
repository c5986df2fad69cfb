import type { Logger } from '@livewright/framework/runtime'
import { destination, levels, pino, stdSerializers } from 'pino'
import { ServerError } from './server-error.ts'

export interface LoggerOptions {
  /** Lines for people, in place of JSON. The default is true on a terminal. */
  readonly readable?: boolean
  /** Keeps the log out of what a command prints. */
  readonly toStderr?: boolean
  /** The lowest level that is written, unless `LOG_LEVEL` is set. */
  readonly level?: string
}

export async function createLogger(options: LoggerOptions = {}): Promise<Logger> {
  const stream = options.toStderr ? process.stderr : process.stdout
  const level = process.env.LOG_LEVEL || (options.level ?? 'info')
  const known = [...Object.keys(levels.values), 'silent']
  if (!known.includes(level)) throw new ServerError(`LOG_LEVEL is "${level}". Use one of: ${known.join(', ')}.`)

  const settings = { level, serializers: { err: stdSerializers.err, error: stdSerializers.err } }
  // Synchronous, so that the last lines before a crash are not lost.
  if (!(options.readable ?? stream.isTTY)) return pino<never>(settings, destination({ dest: stream.fd, sync: true }))
  const { default: pretty } = await import('pino-pretty')
  return pino<never>(settings, pretty({ destination: stream, ignore: 'pid,hostname', translateTime: 'SYS:HH:MM:ss' }))
}

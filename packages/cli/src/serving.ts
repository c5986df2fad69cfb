import type { Logger } from '@livewright/framework/runtime'
import type { ServerSettings } from '@livewright/server'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { configOption, databaseOption, type ConfigFlags, type DatabaseFlags } from './project.ts'

export interface ServingFlags extends ConfigFlags, DatabaseFlags {
  readonly port: number
  readonly host: string
  readonly front: string
  readonly apiOnly?: boolean
  readonly stopped?: boolean
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text)
  throw new InvalidArgumentError('A port is a number from 0 to 65535.')
}

export function frontOption(): Option {
  return new Option('--front <folder>', "the front end's folder").default('front')
}

/** The options that `dev` and `serve` share. */
export function addServingOptions(command: Command): Command {
  return command
    .addOption(configOption())
    .addOption(databaseOption())
    .addOption(new Option('--port <number>', '0 takes a free one').env('PORT').default(8001).argParser(parsePort))
    .addOption(new Option('--host <address>', '0.0.0.0 admits other machines').env('LISTEN_HOST').default('127.0.0.1'))
    .addOption(frontOption())
    .option('--api-only', 'serve no pages')
    .option('--stopped', 'run no start-up hooks and no background work')
}

export function settingsFromEnvironment(): ServerSettings {
  const { BASE_URL, TRUST_PROXY } = process.env
  return {
    baseUrl: BASE_URL || undefined,
    trustProxy: TRUST_PROXY ? TRUST_PROXY.split(',').map((proxy) => proxy.trim()) : undefined
  }
}

/** A promise that a service forgot to await cannot damage the data, so it is no reason to drop every client. */
export function surviveRejections(logger: Logger): void {
  process.on('unhandledRejection', (error) => logger.error({ err: error }, 'A promise failed, and nothing awaited it'))
}

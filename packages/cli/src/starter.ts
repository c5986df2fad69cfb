import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { runCli } from './program.ts'
import { adoptConfig, type PartialConfig } from './project.ts'

const IN_MEMORY = ['--db', ':memory:']
const API_ALONE = ['--api-only']

/** LiveChange's names for the ways to serve. */
const SERVING_COMMANDS = new Map([
  ['dev', ['dev']],
  ['ssrDev', ['dev']],
  ['localDev', ['dev']],
  ['memDev', ['dev', ...IN_MEMORY]],
  ['server', ['serve']],
  ['ssrServer', ['serve']],
  ['apiServer', ['serve', ...API_ALONE]],
  ['devApiServer', ['dev', ...API_ALONE]],
  ['localApiServer', ['dev', ...API_ALONE]],
  ['memApiServer', ['dev', ...API_ALONE, ...IN_MEMORY]]
])

const FLAG_NAMES = new Map([
  ['--ssrPort', '--port'],
  ['--apiPort', '--port'],
  ['--ssrHost', '--host'],
  ['--apiHost', '--host'],
  ['--ssrRoot', '--front']
])

/** What these ask for is always so. */
const IMPLIED_FLAGS = new Set(['--withApi', '--withServices', '--updateServices', '--withDb', '--createDb'])

function translate([name = '--help', ...given]: readonly string[]): string[] {
  const flags = given
    .filter((arg) => !IMPLIED_FLAGS.has(arg))
    .map((arg) => arg.replace(/^--\w+/, (flag) => FLAG_NAMES.get(flag) ?? flag))
  const command = SERVING_COMMANDS.get(name)
  if (!command) return [name, ...flags]

  const { API_SERVER_PORT, SSR_SERVER_PORT, PORT } = process.env
  const port = command.includes('--api-only') ? (API_SERVER_PORT ?? PORT ?? '8002') : SSR_SERVER_PORT
  const hasFront = existsSync('front') || flags.some((flag) => flag.startsWith('--front'))
  // Of two equal flags the later one counts, so the caller's come last.
  return [...command, ...(port ? ['--port', port] : []), ...(hasFront ? [] : API_ALONE), ...flags]
}

/** Makes the calling script the app's command line, as in `node server/start.js memDev`. */
export function starter(appConfig: PartialConfig): Promise<void> {
  adoptConfig(appConfig, dirname(process.argv[1] ?? '.'))
  return runCli(translate(process.argv.slice(2)))
}

import { spawn } from 'node:child_process'
import { mkdtempSync, realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { onTestFinished, vi } from 'vitest'

export const ROOT = join(import.meta.dirname, '../../..')

export const temporaryFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'livewright-create-')))

/** As in a user's shell: nothing of the checkout on the PATH, so `node` is the system's own. */
const inherited = Object.entries(process.env).filter(
  ([name]) =>
    !/^(npm_(?!config_(registry|cache|userconfig))|NODE_(PATH|ENV)$|VITEST|INIT_CWD|(BASE|DATABASE|SMTP)_URL$|PORT$)/.test(
      name
    )
)
export const USER_PATH = process.env
  .PATH!.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter)
const GIT_IDENTITY = Object.fromEntries(
  ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, 'Test'],
    [`GIT_${role}_EMAIL`, 'test@example.com']
  ])
)

/** Runs in a process group of its own, which ends with the test at the latest. */
export function launch(cwd: string, [program, ...args]: readonly string[], settings: Record<string, string> = {}) {
  const env = { ...Object.fromEntries(inherited), ...GIT_IDENTITY, PATH: USER_PATH, NO_COLOR: '1', ...settings }
  const child = spawn(program!, args, { cwd, env, detached: true })
  let output = ''
  let running = true
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += stripVTControlCharacters(text)))
  }
  const ended = new Promise<{ status: number | null; output: string }>((resolve, reject) =>
    child.on('error', reject).on('close', (status) => ((running = false), resolve({ status, output })))
  )
  /** To the whole group, as a terminal does it. */
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => (running && process.kill(-child.pid!, signal), ended)
  onTestFinished(async () => void (await stop()))
  const printed = (pattern: RegExp) =>
    vi.waitFor(() => pattern.exec(output) ?? Promise.reject(new Error(output)), { timeout: 120_000, interval: 20 })
  return { ended, stop, printed, stdin: child.stdin }
}

/** Gives the output, and fails with it unless the command ends with 0. */
export async function succeed(...command: Parameters<typeof launch>): Promise<string> {
  const { status, output } = await launch(...command).ended
  if (status !== 0) throw new Error(`"${command[1].join(' ')}" ended with ${status}:\n${output}`)
  return output
}

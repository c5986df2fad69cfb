import { spawn } from 'node:child_process'
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs'
import { dirname, join } from 'node:path'
import { CliError } from '../cli-error.ts'
import { inheritedEnvironment } from '../environment.ts'
import { LOCK, type Plan } from './plan.ts'
import type { ReleaseFile } from './release.ts'

function current(path: string): ReleaseFile | undefined {
  return existsSync(path) ? { bytes: readFileSync(path), executable: (statSync(path).mode & 0o100) !== 0 } : undefined
}

function put(path: string, file: ReleaseFile | undefined): void {
  if (file) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, file.bytes)
    if (file.executable) chmodSync(path, statSync(path).mode | 0o111)
    return
  }
  rmSync(path, { force: true })
  for (let folder = dirname(path); existsSync(folder) && readdirSync(folder).length === 0; folder = dirname(folder)) {
    rmdirSync(folder)
  }
}

/** Whether the program succeeded. Its output goes to the terminal. */
function succeeds(program: string, args: readonly string[], signal?: AbortSignal): Promise<boolean> {
  const child = spawn(program, args, {
    env: inheritedEnvironment,
    stdio: 'inherit',
    shell: process.platform === 'win32',
    signal
  })
  child.on('error', (error) => error.name === 'AbortError' || console.error(error.message))
  return new Promise((resolve) => child.on('close', (status) => resolve(status === 0)))
}

/** Writes and installs. If either fails or is interrupted, every file is put back. */
export async function applyUpgrade({ writes, packageManager }: Plan): Promise<void> {
  const pnpm = /^pnpm@[\w.-]+/.exec(packageManager ?? '')?.[0]
  if (!pnpm) throw new CliError('"packageManager" in package.json must name a version of pnpm. Nothing was changed.')
  const before = new Map([LOCK, ...writes.keys()].map((path) => [path, current(path)]))
  const stop = new AbortController()
  const abort = (): void => stop.abort()
  process.on('SIGINT', abort).on('SIGTERM', abort)
  const written = [LOCK]
  try {
    for (const [path, file] of writes) {
      put(path, file)
      written.push(path)
    }
    const installed =
      (await succeeds('npx', ['-y', pnpm, 'install', '--no-frozen-lockfile'], stop.signal)) &&
      (await succeeds('npm', ['run', '--silent', 'bootstrap'], stop.signal))
    if (!installed) throw new Error(stop.signal.aborted ? 'The upgrade was stopped' : 'The install failed')
  } catch (cause) {
    for (const path of written) put(path, before.get(path))
    const wayOut = 'Every file is as it was, and "npm run bootstrap" puts node_modules back.'
    throw new CliError(`${(cause as Error).message}. ${wayOut}`, { cause })
  } finally {
    process.off('SIGINT', abort).off('SIGTERM', abort)
  }
}

/** Has the new release write what is derived from the project's files. Gives the commands that failed. */
export async function refreshDerivedFiles(): Promise<string[]> {
  const failed: string[] = []
  for (const [program, command] of [
    ['skill-kit', 'sync'],
    ['livewright', 'types']
  ] as const) {
    if (!(await succeeds(join('node_modules', '.bin', program), [command]))) failed.push(`${program} ${command}`)
  }
  return failed
}

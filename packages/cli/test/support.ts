import { spawn } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished, vi } from 'vitest'

export const ROOT = join(import.meta.dirname, '../../..')
export const BIN = join(ROOT, 'packages/cli/bin/livewright.js')

/** A Node process that sees none of the developer's own settings, and ends with the test at the latest. */
function launch(cwd: string, args: readonly string[], settings: Record<string, string> = {}) {
  const { PATH, TMPDIR, TEMP, SystemRoot } = process.env
  const env = { PATH, TMPDIR, TEMP, SystemRoot, NO_COLOR: '1', ...settings }
  const child = spawn(process.execPath, args, { cwd, env })
  const output = { stdout: '', stderr: '' }
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text))
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text))
  const ended = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) =>
    child.on('close', (status) => resolve({ status, ...output }))
  )
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), ended)
  onTestFinished(async () => void (await stop()))

  const printed = (pattern: RegExp) =>
    vi.waitFor(() => pattern.exec(output.stdout) ?? Promise.reject(new Error(JSON.stringify(output))), {
      timeout: 50_000,
      interval: 20
    })
  return { ended, stop, printed, url: async () => (await printed(/Listening on (http:[/\d.:]+)["\n]/))[1]! }
}

/** A temporary project in which the workspace's packages resolve. `fixtures` are copied in, by their new place. */
export function createProject(fixtures: Record<string, string> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'livewright-project-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction')
  for (const [to, from] of Object.entries(fixtures)) {
    cpSync(join(import.meta.dirname, 'fixtures', from), join(folder, to), { recursive: true })
  }
  const read = (file: string) => readFileSync(join(folder, file), 'utf8')
  function write(file: string, text: string) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), text)
  }
  write('package.json', '{ "type": "module" }')
  return {
    folder,
    has: (file: string) => existsSync(join(folder, file)),
    read,
    write,
    edit: (file: string, from: string, to: string) => write(file, read(file).replace(from, to)),
    node: (args: readonly string[], settings?: Record<string, string>) => launch(folder, args, settings),
    start: (...args: string[]) => launch(folder, [BIN, ...args]),
    run: (...args: string[]) => launch(folder, [BIN, ...args]).ended
  }
}

/** A failure that the caller can mend: the reason, and no stack. */
export function refusal(message: RegExp) {
  return { status: 1, stderr: { asymmetricMatch: (text: string) => message.test(text) && !/^\s+at /m.test(text) } }
}

import { spawn } from 'node:child_process'
import { delimiter, dirname, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'

export interface Outcome {
  readonly passed: boolean
  readonly timedOut: boolean
  readonly output: string
  readonly milliseconds: number
}

export type Execute = (command: string, folder: string, seconds: number) => Promise<Outcome>

const maxOutputLength = 4 * 1024 * 1024
const onWindows = process.platform === 'win32'

export function shellQuote(word: string): string {
  if (/^[\w./@=+-]+$/.test(word)) return word
  return onWindows ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`
}

export function searchPath(folder: string): string[] {
  return [join(folder, 'node_modules/.bin'), dirname(process.execPath), ...(process.env.PATH ?? '').split(delimiter)]
}

/** Lets at most `width` tasks run at once. */
export function limiter(width: number): <T>(task: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = []
  let free = width
  return async (task) => {
    if (free > 0) free--
    else await new Promise<void>((resolve) => waiting.push(resolve))
    try {
      return await task()
    } finally {
      const next = waiting.shift()
      if (next) next()
      else free++
    }
  }
}

export function executor(jobs: number, signal?: AbortSignal): Execute {
  const limit = limiter(jobs)
  return (command, folder, seconds) =>
    limit(async () => {
      signal?.throwIfAborted()
      const outcome = await execute(command, folder, seconds, signal)
      signal?.throwIfAborted()
      return outcome
    })
}

function execute(command: string, folder: string, seconds: number, signal?: AbortSignal): Promise<Outcome> {
  // An outer npm script or test run must not lead the command back to the real project.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(path$|npm_|INIT_CWD|VITEST|NODE_TEST_CONTEXT|FORCE_COLOR|GITHUB_ACTIONS|GIT_)/i.test(name)
  )
  const env = { ...Object.fromEntries(inherited), PATH: searchPath(folder).join(delimiter), NO_COLOR: '1', CI: 'true' }
  // Its own process group lets a timeout end whatever the command started.
  const child = spawn(command, {
    cwd: folder,
    env,
    shell: true,
    detached: !onWindows,
    stdio: ['ignore', 'pipe', 'pipe']
  })
  const streams = ['', '']
  const start = performance.now()
  let timedOut = false
  for (const [index, stream] of [child.stdout, child.stderr].entries()) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      if (streams[index]!.length < maxOutputLength) streams[index] += text
    })
  }
  const stop = (): void => {
    try {
      process.kill(onWindows ? child.pid! : -child.pid!, 'SIGKILL')
    } catch {
      // It has ended already.
    }
  }
  const timer = setTimeout(() => {
    timedOut = true
    stop()
  }, seconds * 1000)
  signal?.addEventListener('abort', stop)
  if (!onWindows) child.on('exit', stop)
  return new Promise<Outcome>((resolve, reject) => {
    child.on('error', reject)
    child.on('close', (code) => {
      const output = stripVTControlCharacters(streams.join('\n')).replaceAll('\r\n', '\n')
      resolve({ passed: code === 0, timedOut, output, milliseconds: performance.now() - start })
    })
  }).finally(() => {
    clearTimeout(timer)
    signal?.removeEventListener('abort', stop)
  })
}

import { spawn } from 'node:child_process'
import { Cancelled, CreateError } from './create-error.ts'

export interface RunOptions {
  readonly cwd: string
  readonly signal?: AbortSignal | undefined
  readonly onOutput?: ((text: string) => void) | undefined
}

const WINDOWS = process.platform === 'win32'
const SHOWN_LINES = 30

/** An npx or a Git hook that started this process sets these, and they would point a child at another project. */
const NOT_INHERITED = /^(npm_config_(package|call|local_prefix)|GIT_(DIR|WORK_TREE|INDEX_FILE))$/i

function killTree(pid: number): void {
  if (WINDOWS) return void spawn('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' })
  try {
    process.kill(-pid, 'SIGKILL')
  } catch {
    // It has ended by itself.
  }
}

/** Settles once the program and all that it started have ended, so that the caller can remove what they wrote. */
export function run(program: string, args: readonly string[], { cwd, signal, onOutput }: RunOptions): Promise<void> {
  if (signal?.aborted) return Promise.reject(new Cancelled())
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name)))
  const options = { cwd, env, detached: !WINDOWS, shell: WINDOWS && program === 'npm' }
  const child = spawn(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
  const stop = (): void => void (child.pid && killTree(child.pid))
  signal?.addEventListener('abort', stop)

  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      output += text
      onOutput?.(text)
    })
  }
  child.on('error', (error: NodeJS.ErrnoException) => {
    output += error.code === 'ENOENT' ? `${program} is not installed, or not on the PATH.` : error.message
  })
  return new Promise((resolve, reject) => {
    child.on('close', (status) => {
      signal?.removeEventListener('abort', stop)
      const end = output.trim().split('\n').slice(-SHOWN_LINES).join('\n')
      if (signal?.aborted) reject(new Cancelled())
      else if (status === 0) resolve()
      else reject(new CreateError(`"${program} ${args.join(' ')}" failed:\n${end}`))
    })
  })
}

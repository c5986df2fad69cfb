import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { unwatchFile, watchFile } from 'node:fs'
import { extname, relative } from 'node:path'
import type { Logger } from '@livewright/framework/runtime'
import type { BackendState } from '@livewright/server'
import { recordProblem } from '../mcp/problems.ts'
import type { ServicesMessage } from './messages.ts'

const REPORT_IMPORTS = new URL(`./report-imports${extname(import.meta.url)}`, import.meta.url).href
/** Polling also works for files that do not exist yet, for editors that save by renaming, and on mounted folders. */
const POLL_MS = 200
const STOP_PATIENCE_MS = 5000
const PROBLEM_LENGTH = 8000

export interface Launch {
  readonly args: readonly string[]
  readonly env: NodeJS.ProcessEnv
}

/** Keeps the services running in a process of their own, and starts it anew when a file that it uses changes. */
export class Supervisor {
  readonly #logger: Logger
  readonly #onBlocked: () => void
  readonly #watched = new Set<string>()
  #launch: Launch | undefined
  #child: ChildProcess | undefined
  #next = Promise.withResolvers<BackendState>()
  #starting = true
  #restarts: Promise<void> = Promise.resolve()
  #debounce: NodeJS.Timeout | undefined

  constructor(logger: Logger, onBlocked: () => void) {
    this.#logger = logger
    this.#onBlocked = onBlocked
  }

  /** Waits while the services are starting. */
  state(): Promise<BackendState> {
    return this.#next.promise
  }

  start(launch: Launch): void {
    this.#launch = launch
    this.#spawn()
  }

  watch(file: string): void {
    if (!this.#launch || this.#watched.has(file)) return
    this.#watched.add(file)
    watchFile(file, { interval: POLL_MS }, (now, before) => {
      if (now.mtimeMs === before.mtimeMs && now.size === before.size) return
      this.#expectStart()
      clearTimeout(this.#debounce)
      this.#debounce = setTimeout(() => this.#restart(file), 50)
    })
  }

  async stop(): Promise<void> {
    this.#launch = undefined
    clearTimeout(this.#debounce)
    for (const file of this.#watched) unwatchFile(file)
    await this.#restarts
    await this.#endChild()
    this.#settle({ problem: 'The server has stopped.' })
  }

  #expectStart(): void {
    if (!this.#starting) this.#next = Promise.withResolvers()
    this.#starting = true
  }

  #settle(state: BackendState): void {
    this.#expectStart()
    this.#starting = false
    this.#next.resolve(state)
  }

  #restart(file: string): void {
    this.#logger.info({}, `${relative('.', file)} changed, so the services restart`)
    this.#expectStart()
    // One at a time, since the next process can open the database only after the last has let go of it.
    this.#restarts = this.#restarts.then(() => this.#endChild()).then(() => this.#spawn())
  }

  #spawn(): void {
    if (!this.#launch) return
    // The same script as this process, which is the app's own when it calls starter().
    const child = fork(process.argv[1] as string, this.#launch.args, {
      env: this.#launch.env,
      execArgv: [...process.execArgv, '--import', REPORT_IMPORTS],
      stdio: ['ignore', 'inherit', 'pipe', 'ipc']
    })
    this.#child = child
    let errorOutput = ''
    let blocked = false

    child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      process.stderr.write(text)
      errorOutput = (errorOutput + text).slice(-PROBLEM_LENGTH)
    })
    child.on('message', (message: ServicesMessage) => {
      if (message.type === 'uses') this.watch(message.file)
      if (message.type === 'blocked') blocked = true
      if (message.type === 'ready' && child === this.#child) this.#settle(message)
    })
    child.on('error', (error) => (errorOutput += error.message))
    child.on('close', (code, signal) => {
      if (child !== this.#child) return
      this.#child = undefined
      this.#settle({ problem: errorOutput.trim() || `The services ended with ${signal ?? `exit code ${code}`}.` })
      if (errorOutput) recordProblem('error', 'The services ended', errorOutput.slice(-PROBLEM_LENGTH / 2).trim())
      if (blocked) this.#onBlocked()
      else if (this.#launch) this.#logger.error({}, 'The services have stopped. Save a fix, and they start again')
    })
  }

  async #endChild(): Promise<void> {
    const child = this.#child
    this.#child = undefined
    if (!child || child.exitCode !== null || child.signalCode !== null) return
    const deadline = setTimeout(() => child.kill('SIGKILL'), STOP_PATIENCE_MS)
    child.kill('SIGTERM')
    await once(child, 'exit')
    clearTimeout(deadline)
  }
}

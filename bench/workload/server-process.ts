import { spawn, type ChildProcess, type StdioOptions } from 'node:child_process'
import { once } from 'node:events'
import { ANSWER_MS, connect, type Client, type Server } from './client.ts'

const LISTENING = /Listening on (http:\/\/127\.0\.0\.1:\d+)\D/

export interface ServerOptions {
  /** For a server that speaks another protocol or has another service. */
  readonly connect?: (url: string) => Promise<Client>
  readonly env?: Readonly<Record<string, string>>
  /** Opens a channel for `ask`. */
  readonly ipc?: boolean
}

/** Runs a command that prints `Listening on <URL>` and serves the workload there, on loopback. */
export class ServerProcess implements Server {
  readonly #command: string
  readonly #args: readonly string[]
  readonly #options: ServerOptions
  #child: ChildProcess | undefined
  #url = ''

  constructor(command: string, args: readonly string[], options: ServerOptions = {}) {
    this.#command = command
    this.#args = args
    this.#options = options
  }

  async start(): Promise<void> {
    // Vitest sets a BASE_URL of its own, which is no origin.
    const env = { ...process.env, BASE_URL: '', LOG_LEVEL: 'info', ...this.#options.env }
    const stdio: StdioOptions = ['ignore', 'pipe', 'inherit', this.#options.ipc ? 'ipc' : 'ignore']
    // In a group of its own, so that a kill also reaches a server that a script has started.
    const child = spawn(this.#command, this.#args, { env, detached: true, stdio })
    this.#child = child
    this.#url = await new Promise((resolve, reject) => {
      let output = ''
      const read = (chunk: Buffer): void => {
        const url = LISTENING.exec((output += String(chunk)))?.[1]
        if (!url) return
        child.stdout!.off('data', read)
        resolve(url)
      }
      child.stdout!.on('data', read)
      child.on('error', reject).on('close', () => reject(new Error(`The server ended before it listened.\n${output}`)))
    })
  }

  connect(): Promise<Client> {
    return (this.#options.connect ?? connect)(this.#url)
  }

  /** Sends a message to the process, and gives its reply. */
  async ask(question: string): Promise<unknown> {
    const child = this.#child!
    child.send(question)
    return (await once(child, 'message', { signal: AbortSignal.timeout(ANSWER_MS) }))[0]
  }

  async kill(): Promise<void> {
    const child = this.#child
    this.#child = undefined
    if (!child?.pid || child.exitCode !== null || child.signalCode !== null) return
    if (process.platform === 'win32') child.kill('SIGKILL')
    else process.kill(-child.pid, 'SIGKILL')
    await once(child, 'close')
  }
}

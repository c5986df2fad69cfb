import { fork } from 'node:child_process'
import { inheritedEnvironment } from '../environment.ts'
import { askDev } from './dev-link.ts'
import type { Answer, AppRequest } from './requests.ts'

export interface Target {
  readonly config?: string | undefined
  readonly db?: string | undefined
}

const PATIENCE_MS = 60_000

/** In a process of its own, the app's code is as it was last saved, and what it prints cannot mix with the protocol. */
function askFreshProcess(request: AppRequest, { config, db }: Target, signal: AbortSignal): Promise<Answer> {
  const child = fork(process.argv[1] as string, ['mcp-call', ...(config ? ['--config', config] : [])], {
    env: { ...inheritedEnvironment, ...(db !== undefined && { DATABASE_URL: db }) },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    signal: AbortSignal.any([signal, AbortSignal.timeout(PATIENCE_MS)])
  })
  let answer: Answer | undefined
  let problem = ''
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (problem += text))
  child.on('error', (error) => (problem += error.name === 'AbortError' ? 'It did not answer in time.' : error.message))
  child.on('message', (message: Answer) => (answer = message))
  child.send(request, () => {})
  return new Promise((resolve) =>
    child.on('close', () => resolve(answer ?? { text: `The app does not load.\n${problem}`, isError: true }))
  )
}

/** Without `dev`, actions take turns, because two processes cannot both write to one SQLite file. */
export function appAt(target: Target): (request: AppRequest, signal: AbortSignal) => Promise<Answer> {
  let last: Promise<unknown> = Promise.resolve()
  return async (request, signal) => {
    const mayUseDev = request.type !== 'describe' && target.db === undefined
    const fromDev = mayUseDev ? await askDev(request) : undefined
    if (fromDev) return fromDev
    if (request.type !== 'action') return askFreshProcess(request, target, signal)
    const answer = last.then(() => askFreshProcess(request, target, signal))
    last = answer
    return answer
  }
}

import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { inspect } from 'node:util'
import type { Logger } from '@livewright/framework/runtime'

const FILE = '.livewright/problems.log'
const OLDER = `${FILE}.1`
const FILE_BYTES = 512 * 1024
const DETAIL_LENGTH = 4000

export function recordProblem(level: 'warn' | 'error', message: string, cause?: unknown): void {
  const detail = cause === undefined ? undefined : typeof cause === 'string' ? cause : inspect(cause)
  const entry = { time: new Date(), level, message, detail: detail?.slice(0, DETAIL_LENGTH) }
  try {
    mkdirSync(dirname(FILE), { recursive: true })
    if (existsSync(FILE) && statSync(FILE).size > FILE_BYTES) renameSync(FILE, OLDER)
    appendFileSync(FILE, `${JSON.stringify(entry)}\n`, { mode: 0o600 })
  } catch {
    // This is a copy of what the terminal shows, so a folder that takes no writes loses nothing.
  }
}

/** The same logger, whose warnings and errors are also kept for `livewright mcp`. */
export function recording(logger: Logger): Logger {
  const keep = (level: 'warn' | 'error') => (fields: { err?: unknown }, message: string) => {
    recordProblem(level, message, fields.err)
    logger[level](fields, message)
  }
  return {
    debug: (fields, message) => logger.debug(fields, message),
    info: (fields, message) => logger.info(fields, message),
    warn: keep('warn'),
    error: keep('error')
  }
}

/** One JSON line for each, the newest first. */
export function recentProblems(limit: number): string[] {
  const lines = [OLDER, FILE].filter(existsSync).flatMap((file) => readFileSync(file, 'utf8').split('\n'))
  return lines.filter(Boolean).slice(-limit).reverse()
}

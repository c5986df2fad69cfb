import type { Logger } from '@livewright/framework/runtime'

export interface LogEntry {
  readonly level: keyof Logger
  readonly message: string
  readonly fields: Readonly<Record<string, unknown>>
}

/** Keeps every entry. Entries are printed too when `LOG_LEVEL` is set. */
export function captureLog(entries: LogEntry[]): Logger {
  const levels = ['debug', 'info', 'warn', 'error']
  const lowestPrinted = levels.indexOf(process.env.LOG_LEVEL ?? '')
  const at =
    (level: keyof Logger) =>
    (fields: object, message: string): void => {
      entries.push({ level, message, fields: fields as LogEntry['fields'] })
      if (lowestPrinted >= 0 && levels.indexOf(level) >= lowestPrinted) console.error(level, message, fields)
    }
  return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') }
}

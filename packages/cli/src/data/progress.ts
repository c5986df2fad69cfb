import type { Logger } from '@livewright/framework/runtime'
import type { BackupProgress } from '@livewright/store'

/** For the tools on data. Progress and warnings go to stderr, which leaves stdout to the result. */
export const progressLogger: Logger = {
  debug() {},
  info: (_fields, message) => console.error(message),
  warn: (_fields, message) => console.error(message),
  error: (fields, message) => console.error(message, fields)
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`
}

export function describeCopy({ rows, logEntries, bytes }: BackupProgress): string {
  return `${counted(rows, 'row')} and ${counted(logEntries, 'log entry', 'log entries')} (${(bytes / 1e6).toFixed(1)} MB)`
}

const REPORT_INTERVAL = 1000

/** Prints a line a second, so that a short run prints none. */
export function copyReporter(verb: string): (progress: BackupProgress) => void {
  let reportedAt = performance.now()
  return (progress) => {
    if (performance.now() - reportedAt < REPORT_INTERVAL) return
    reportedAt = performance.now()
    console.error(`${verb}: ${describeCopy(progress)}`)
  }
}

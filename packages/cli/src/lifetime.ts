import { explainsItself } from './cli-error.ts'

/** Ends the process once its output is written, even if the app's code has left a timer or a socket open. */
export async function exit(code: number): Promise<never> {
  const streams = [process.stdout, process.stderr]
  await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write('', flushed))))
  process.exit(code)
}

export function fail(error: unknown): Promise<never> {
  console.error(explainsItself(error) ? error.message : error)
  return exit(1)
}

/** At SIGTERM or Ctrl-C, runs `stop` and exits. Returns a function that does the same. */
export function stopOnSignal(stop: () => Promise<void>): () => void {
  let stopping: Promise<never> | undefined
  // A repeat is ignored, because npm passes on a signal that the terminal has also sent to this process.
  const shutDown = (): void => void (stopping ??= stop().then(() => exit(0), fail))
  process.on('SIGTERM', shutDown).on('SIGINT', shutDown)
  return shutDown
}

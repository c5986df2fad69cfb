import { execFile } from 'node:child_process'
import { inheritedEnvironment } from './environment.ts'

export interface Outcome {
  readonly failed: boolean
  readonly stdout: string
  readonly stderr: string
}

/** Runs another command of this program in a process of its own, which loads the app's code as it is now. */
export function runSelf(args: readonly string[]): Promise<Outcome> {
  return new Promise((resolve) => {
    const options = { env: inheritedEnvironment, maxBuffer: Infinity }
    execFile(process.execPath, [process.argv[1] as string, ...args], options, (error, stdout, stderr) =>
      resolve({ failed: error !== null, stdout, stderr })
    )
  })
}

#!/usr/bin/env node
import { text } from 'node:stream/consumers'

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

// The hook runs after every edit, so it does not wait for the rest of the program to load.
if (process.argv[2] === 'hook' && process.argv.length === 3) {
  const { answerHook } = await import('./hook.ts')
  const answer = await answerHook(await text(process.stdin), process.env.CLAUDE_PROJECT_DIR)
  if (answer) console.log(answer)
} else {
  const { runProgram } = await import('./cli/program.ts')
  await runProgram(process.argv)
}

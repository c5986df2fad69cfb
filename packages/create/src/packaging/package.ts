// `npm run package`. An argument names another folder than dist/.
import { relative } from 'node:path'
import { CreateError } from '../create-error.ts'
import { writeTarballs } from './tarballs.ts'

try {
  for (const path of await writeTarballs(process.argv[2] ?? 'dist')) console.log(`Wrote ${relative('.', path)}`)
} catch (error) {
  if (!(error instanceof CreateError)) throw error
  console.error(error.message)
  process.exitCode = 1
}

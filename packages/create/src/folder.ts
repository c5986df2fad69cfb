import { mkdirSync, readdirSync, rmdirSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { CreateError } from './create-error.ts'

/** Undefined if the folder is empty or does not exist yet. */
export function folderProblem(folder: string): string | undefined {
  try {
    const [first] = readdirSync(folder)
    return first && `${folder} is not empty: it holds ${first}. Name a new or an empty folder.`
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'ENOENT') return undefined
    return code === 'ENOTDIR' ? `A file is in the way of ${folder}.` : `Cannot read ${folder} (${code}).`
  }
}

/** Makes the folder, which must be new or empty. Gives a function that puts everything back as it was. */
export function claimFolder(folder: string): () => void {
  const problem = folderProblem(folder)
  if (problem) throw new CreateError(problem)
  const firstMade = mkdirSync(folder, { recursive: true })
  return () => {
    for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true, force: true, maxRetries: 5 })
    // One by one, since something else may have been put into a new parent meanwhile.
    for (let made = folder; firstMade && made.length >= firstMade.length; made = dirname(made)) {
      if (readdirSync(made).length > 0) return
      rmdirSync(made)
    }
  }
}

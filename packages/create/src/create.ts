import { relative } from 'node:path'
import { isTTY, log, note, outro, taskLog } from '@clack/prompts'
import type { Choices } from './choices.ts'
import { Cancelled, CreateError } from './create-error.ts'
import { claimFolder } from './folder.ts'
import type { Release } from './release.ts'
import { run } from './run.ts'
import { writeProject } from './write-project.ts'

async function install(cwd: string, signal: AbortSignal): Promise<void> {
  const title = 'Installing the dependencies'
  const progress = isTTY(process.stdout) ? taskLog({ title, limit: 4 }) : undefined
  if (!progress) log.step(title)
  try {
    await run('npm', ['run', 'bootstrap'], { cwd, signal, onOutput: (text) => progress?.message(text.trimEnd()) })
  } catch (error) {
    if (!(error instanceof CreateError)) throw error
    throw new CreateError(`${error.message}\n\nWith --no-install, the project is made without this step.`)
  }
  progress?.success('Installed the dependencies')
}

/** A project is complete without Git, so a failure here is only a warning. */
async function startRepository(cwd: string, version: string, signal: AbortSignal): Promise<void> {
  log.step('Starting a Git repository')
  try {
    await run('git', ['init', '--quiet'], { cwd, signal })
    // A user's own ignore list often has `vendor` or `.claude`, and the project is broken without them.
    await run('git', ['-c', 'core.excludesFile=', 'add', '--all'], { cwd, signal })
    await run('git', ['commit', '--quiet', '-m', `Start from Livewright ${version}`], { cwd, signal })
  } catch (error) {
    if (!(error instanceof CreateError)) throw error
    log.warn(`The first commit is left to you. ${error.message}`)
  }
}

function shellWord(path: string): string {
  if (/^[\w./\\:@-]+$/.test(path)) return path
  return process.platform === 'win32' ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`
}

function nextSteps(folder: string): string {
  const near = relative('.', folder)
  const path = near.startsWith('..') || near.startsWith('-') ? folder : near
  const commands = ['npm start    # serves the app at http://127.0.0.1:8001', 'npm test']
  return [...(path ? [`cd ${shellWord(path)}`] : []), ...commands].join('\n')
}

/** Makes the whole project, or leaves the disk as it was. */
export async function createProject(release: Release, choices: Choices, signal: AbortSignal): Promise<void> {
  const { folder, name, template } = choices
  const undo = claimFolder(folder)
  try {
    log.step(`Writing ${name} from the ${template} template`)
    writeProject(release, choices)
    if (choices.install) await install(folder, signal)
    if (choices.git) await startRepository(folder, release.version, signal)
    if (signal.aborted) throw new Cancelled()
  } catch (error) {
    undo()
    throw error
  }
  note(nextSteps(folder), 'Next steps')
  outro('README.md shows the way around.')
}

import { homedir } from 'node:os'
import { basename, resolve } from 'node:path'
import { confirm, isCancel, multiselect, select, text } from '@clack/prompts'
import { hosts, type Host } from '@livewright/skill-kit'
import { Cancelled, CreateError } from './create-error.ts'
import { folderProblem } from './folder.ts'
import { nameProblem, suggestName } from './names.ts'
import type { Template } from './release.ts'

export interface Choices {
  /** An absolute path. */
  readonly folder: string
  readonly name: string
  readonly template: Template
  readonly hosts: readonly Host[]
  readonly git: boolean
  readonly install: boolean
}

/** What the command line has settled. */
export type Given = { readonly [Key in keyof Choices]?: Choices[Key] | undefined } & { readonly yes?: boolean }

const DEFAULT_FOLDER = 'my-app'
export const DEFAULT_HOSTS: readonly Host[] = ['claude', 'cursor', 'opencode']
const HOST_LABELS: Record<Host, string> = {
  claude: 'Claude Code',
  cursor: 'Cursor',
  opencode: 'OpenCode',
  codex: 'Codex',
  copilot: 'GitHub Copilot'
}

/** No shell has seen an answer to a prompt, so `~` is still in it. */
function typedFolder(typed: string | undefined): string {
  return resolve((typed?.trim() || DEFAULT_FOLDER).replace(/^~(?=$|[\\/])/, homedir))
}

function refuse(problem: string | undefined): void {
  if (problem) throw new CreateError(problem)
}

/** Asks for what the flags leave open. With `yes`, takes the defaults for it. */
export async function settleChoices(given: Given): Promise<Choices> {
  async function settle<T>(flag: T | undefined, fallback: T, ask: () => Promise<NoInfer<T> | symbol>): Promise<T> {
    if (flag !== undefined || given.yes) return flag ?? fallback
    if (!process.stdin.isTTY) throw new CreateError('There is no terminal to ask in. Add --yes to take the defaults.')
    const answer = await ask()
    if (isCancel(answer)) throw new Cancelled()
    return answer as T
  }

  if (given.name !== undefined) refuse(nameProblem(given.name))
  const folder = resolve(
    await settle(given.folder, DEFAULT_FOLDER, async () => {
      const validate = (typed?: string): string | undefined => folderProblem(typedFolder(typed))
      const typed = await text({ message: 'Where should the project go?', placeholder: DEFAULT_FOLDER, validate })
      return isCancel(typed) ? typed : typedFolder(typed as string)
    })
  )
  refuse(folderProblem(folder))

  const suggested = suggestName(basename(folder))
  const name = await settle(given.name, suggested, () =>
    text({
      message: 'What is its package name?',
      placeholder: suggested,
      defaultValue: suggested,
      validate: (typed) => (typed ? nameProblem(typed) : undefined)
    })
  )
  const template = await settle<Template>(given.template, 'tracker', () =>
    select<Template>({
      message: 'What should it start from?',
      options: [
        { value: 'tracker', label: 'Tracker', hint: 'a working app with shared projects, to learn from' },
        { value: 'blank', label: 'Blank', hint: 'accounts and the shell only' }
      ]
    })
  )
  const chosenHosts = await settle(given.hosts, DEFAULT_HOSTS, () =>
    multiselect<Host>({
      message: 'Which coding agents do you use?',
      options: hosts.map((value) => ({ value, label: HOST_LABELS[value] })),
      initialValues: [...DEFAULT_HOSTS],
      required: false
    })
  )
  const git = await settle<boolean>(given.git, true, () => confirm({ message: 'Start a Git repository?' }))
  const install = await settle<boolean>(given.install, true, () =>
    confirm({ message: 'Install the dependencies now?' })
  )
  return { folder, name, template, hosts: hosts.filter((host) => chosenHosts.includes(host)), git, install }
}

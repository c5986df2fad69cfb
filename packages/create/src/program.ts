import { readFileSync } from 'node:fs'
import { cancel, intro } from '@clack/prompts'
import { hosts, type Host } from '@livewright/skill-kit'
import { Command, InvalidArgumentError, Option } from 'commander'
import { DEFAULT_HOSTS, settleChoices, type Given } from './choices.ts'
import { Cancelled, CreateError } from './create-error.ts'
import { createProject } from './create.ts'
import { templates, type Release } from './release.ts'

function parseHosts(list: string): Host[] {
  const names = list.split(/[\s,]+/).filter((name) => name !== '' && name !== 'none')
  const unknown = names.find((name) => !hosts.includes(name as Host))
  if (unknown) throw new InvalidArgumentError(`"${unknown}" is not one of ${hosts.join(', ')} or none.`)
  return names as Host[]
}

function parseArguments(version: string): Given {
  const program = new Command('create-livewright')
    .description('Creates a Livewright project. It asks for what the flags leave open.')
    .version(version)
    .argument('[folder]', 'a new or empty folder (default: my-app)')
    .option('--name <name>', "the package's name (default: from the folder)")
    .addOption(new Option('--template <name>', 'what to start from (default: tracker)').choices(templates))
    .option('--hosts <list>', `any of ${hosts.join(',')}, or none (default: ${DEFAULT_HOSTS.join(',')})`, parseHosts)
    .option('--git', 'start a Git repository (default)')
    .option('--no-git', 'do not')
    .option('--install', 'install the dependencies (default)')
    .option('--no-install', 'leave that to the first "npm start"')
    .option('-y, --yes', 'ask nothing, and take the defaults')
    .parse()
  return { ...program.opts<Given>(), folder: program.args[0] }
}

/** Exits with 0, with 1 after a failure, or with 130 if the user stopped it. */
export async function runCreate(getRelease: (signal: AbortSignal) => Release | Promise<Release>): Promise<void> {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as Release
  const given = parseArguments(version)
  try {
    intro(`Livewright ${version}`)
    const choices = await settleChoices(given)
    const stop = new AbortController()
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop.abort())
    await createProject(await getRelease(stop.signal), choices, stop.signal)
  } catch (error) {
    const explained = error instanceof CreateError || (error instanceof Error && 'syscall' in error)
    if (!(error instanceof Cancelled)) console.error(explained ? `\n${error.message}\n` : error)
    cancel('Nothing was created.')
    process.exitCode = error instanceof Cancelled ? 130 : 1
  }
}

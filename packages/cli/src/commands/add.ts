import { dirname, resolve } from 'node:path'
import type { ServiceDefinition } from '@livewright/framework'
import type { Command } from 'commander'
import { Draft } from '../add/draft.ts'
import { addModel, ownServices } from '../add/model.ts'
import { requireName } from '../add/names.ts'
import { addPage } from '../add/page.ts'
import { addService } from '../add/service.ts'
import { CliError } from '../cli-error.ts'
import { loadDefinitions } from '../definitions.ts'
import { exit } from '../lifetime.ts'
import { configOption, findConfigFile, type ConfigFlags } from '../project.ts'
import { runSelf } from '../run-self.ts'
import { frontOption } from '../serving.ts'

function requireConfigFile(flags: ConfigFlags): string {
  const file = findConfigFile(flags)
  if (!file) throw new CliError('Name the config module with --config, so that the new code can be registered.')
  return file
}

/** Writing the types loads the new code, which proves that the app still starts. */
async function finish(draft: Draft, configFile: string, next: string): Promise<void> {
  let wrote = ''
  const lines = await draft.apply(async () => {
    const { failed, stdout, stderr } = await runSelf(['types', '--config', configFile])
    if (failed) throw new CliError(`${stderr.trim()}\n\nThe app does not load with that, so nothing was changed.`)
    wrote = stdout.trim().replace(/^Wrote (.*)\.$/m, 'Updated $1')
  })
  console.log([...lines, wrote, '', next].join('\n'))
  await exit(0)
}

async function service(given: string, flags: ConfigFlags): Promise<void> {
  const name = requireName('service', given)
  const configFile = requireConfigFile(flags)
  const draft = new Draft()
  addService(draft, name, configFile, await loadDefinitions(flags))
  await finish(draft, configFile, `Next: npx livewright add model NAME --service ${name}`)
}

function chooseService(own: readonly ServiceDefinition[], wanted: string | undefined): ServiceDefinition {
  const name = wanted === undefined ? undefined : requireName('service', wanted)
  const matching = own.filter((candidate) => name === undefined || candidate.name === name)
  if (matching.length === 1) return matching[0]!
  const problem = name ? `The app has no service of its own called "${name}".` : 'Which service is the model for?'
  const choices = own.map((candidate) => `--service ${candidate.name}`).join(' or ')
  throw new CliError(
    `${problem} ${choices ? `Give ${choices}, or run` : 'Run'} "npx livewright add service NAME" first.`
  )
}

async function model(given: string, flags: ConfigFlags & { readonly service?: string }): Promise<void> {
  const name = requireName('model', given)
  const configFile = requireConfigFile(flags)
  const owner = chooseService(ownServices(dirname(configFile), await loadDefinitions(flags)), flags.service)
  const draft = new Draft()
  addModel(draft, name, owner, dirname(configFile))
  const next = `Each row is private to its user. See the views and actions: npx livewright describe --service ${owner.name}`
  await finish(draft, configFile, next)
}

async function page(given: string, { front }: { readonly front: string }): Promise<void> {
  const draft = new Draft()
  const address = addPage(draft, given, resolve(front))
  const next = `The page is at ${address}. Its title is the same in every locale file until you translate it.`
  console.log([...(await draft.apply()), '', next].join('\n'))
}

export function define(command: Command): void {
  command
    .command('service')
    .description('a folder in services/, listed in the config')
    .argument('<name>', 'such as blog')
    .addOption(configOption())
    .action(service)
  command
    .command('model')
    .description('a model whose rows belong to their user, with its views and actions')
    .argument('<name>', 'such as Post')
    .option('--service <name>', 'needed if the app has several services of its own')
    .addOption(configOption())
    .action(model)
  command
    .command('page')
    .description('a page, its title in each locale, and a browser test')
    .argument('<name>', 'its address, such as about or "posts/[post]"')
    .addOption(frontOption())
    .action(page)
}

import type { ServiceDefinition } from '@livewright/framework'
import { describeService } from '@livewright/framework/runtime'
import { Option, type Command } from 'commander'
import { stringify } from 'yaml'
import { CliError } from '../cli-error.ts'
import { loadDefinitions } from '../definitions.ts'
import { audit, auditText } from '../describe/audit.ts'
import { findItem, findService, ITEM_KINDS, whereToFind, type ItemKind } from '../describe/items.ts'
import { outline } from '../describe/outline.ts'
import { exit } from '../lifetime.ts'
import { configOption, type ConfigFlags } from '../project.ts'

interface Flags extends ConfigFlags, Readonly<Partial<Record<ItemKind, string>>> {
  readonly service: string
  readonly output: 'text' | 'json' | 'yaml'
  readonly audit?: boolean
}

function format(data: unknown, output: Flags['output']): string {
  return output === 'json' ? JSON.stringify(data, null, 2) : stringify(data, { aliasDuplicateObjects: false }).trimEnd()
}

async function printAudit(services: readonly ServiceDefinition[], output: Flags['output']): Promise<void> {
  const findings = await audit(services)
  console.log(output === 'text' ? auditText(findings) : format(findings, output))
  const unguarded = findings.filter(({ reach }) => reach === 'unguarded')
  if (unguarded.length === 0) return
  throw new CliError(
    `\nNothing guards ${unguarded.map(({ service, name }) => `${service}.${name}`).join(', ')}.\n` +
      'Give each "accessControl" with roles, "access" or "internal: true". To keep one public, write "access: () => true".'
  )
}

function description(all: readonly ServiceDefinition[], service: ServiceDefinition | undefined, flags: Flags): string {
  const { output } = flags
  const filters = ITEM_KINDS.flatMap((kind) => (flags[kind] === undefined ? [] : [[kind, flags[kind]] as const]))
  if (filters[0]) {
    if (!service) throw new CliError(`--${filters[0][0]} needs --service. ${whereToFind(all, ...filters[0])}`.trim())
    const items = filters.map(([kind, name]) => [kind, findItem(all, service, kind, name)] as const)
    return format({ service: service.name, ...Object.fromEntries(items) }, output)
  }
  if (output === 'text') return (service ? [service] : all).map(outline).join('\n\n')
  return format(service ? describeService(service) : all.map(describeService), output)
}

async function describe(flags: Flags): Promise<void> {
  const all = await loadDefinitions(flags)
  const service = flags.service === '*' ? undefined : findService(all, flags.service)
  if (flags.audit) await printAudit(service ? [service] : all, flags.output)
  else console.log(description(all, service, flags))
  await exit(0)
}

export function define(command: Command): void {
  command.addOption(configOption()).option('--service <name>', 'only this service', '*')
  for (const kind of ITEM_KINDS) command.option(`--${kind} <name>`, `only this ${kind} of the service`)
  command
    .addOption(new Option('--output <format>').choices(['text', 'json', 'yaml']).default('text'))
    .addOption(
      new Option('--audit', 'list what a visitor can reach, and fail on what has no guard').conflicts([...ITEM_KINDS])
    )
    .action(describe)
}

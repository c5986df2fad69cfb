import { relative } from 'node:path'
import type { Command } from 'commander'
import { CliError } from '../cli-error.ts'
import { loadDefinitions } from '../definitions.ts'
import { exit } from '../lifetime.ts'
import { configOption, type ConfigFlags } from '../project.ts'
import { defaultTypesFile, isFresh, refreshTypes } from '../types/types-file.ts'

interface Flags extends ConfigFlags {
  readonly out?: string
  readonly check?: boolean
}

async function types(flags: Flags): Promise<void> {
  const services = await loadDefinitions(flags)
  const file = flags.out ?? relative('.', defaultTypesFile(flags))
  if (flags.check && !isFresh(file, services)) {
    throw new CliError(`${file} does not match the services. Run "livewright types", and commit the result.`)
  }
  console.log(!flags.check && refreshTypes(file, services) ? `Wrote ${file}.` : `${file} is up to date.`)
  await exit(0)
}

export function define(command: Command): void {
  command
    .addOption(configOption())
    .option('--out <file>', 'the file to write (default: livewright.d.ts beside the config)')
    .option('--check', 'write nothing, and fail if the file is stale')
    .action(types)
}

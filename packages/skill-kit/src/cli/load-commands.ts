import { homedir } from 'node:os'
import type { Command } from 'commander'
import { SkillKitError } from '../errors.ts'
import { hostTitles } from '../hosts.ts'
import type { Instruction, Summary } from '../load/instruction.ts'
import { nearMiss } from '../values.ts'
import { dirOption, formatOption, printJson } from './options.ts'

interface Flags {
  dir: string
  format: string
  /** False with --no-home. */
  home: boolean
}

async function discoverFor({ dir, home }: Flags): Promise<Summary[]> {
  const { discover } = await import('../load/discover.ts')
  return discover(dir, { home: home ? homedir() : undefined })
}

async function loadFrom(summaries: Summary[], name: string, what: string): Promise<Instruction> {
  const [{ findByName }, { load }] = await Promise.all([
    import('../load/discover.ts'),
    import('../load/instruction.ts')
  ])
  const found = findByName(summaries, name)
  if (found) return load(found)
  const meant = nearMiss(
    name,
    summaries.map((summary) => summary.name)
  )
  const hint = meant ? `Did you mean "${meant}"?` : '"skill-kit list" shows what there is.'
  throw new SkillKitError('not-found', `There is no ${what} "${name}". ${hint}`)
}

function printTable(rows: readonly string[][]): void {
  const widths = rows[0]!.map((_, column) => rows.reduce((width, row) => Math.max(width, row[column]!.length), 0))
  for (const row of rows)
    console.log(
      row
        .map((cell, column) => cell.padEnd(widths[column]!))
        .join('  ')
        .trimEnd()
    )
}

export function addLoadCommands(program: Command): void {
  const command = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .addOption(dirOption())
      .option('--no-home', 'leave out your home folder')

  command('list', 'list the instructions, their sizes, and what each host loads at start')
    .option('--capability <name>', 'only those that declare it')
    .addOption(formatOption())
    .action(async (flags: Flags & { capability?: string }) => {
      const { startCosts } = await import('../load/start-costs.ts')
      const all = await discoverFor(flags)
      const instructions = all.filter(
        ({ capabilities }) => !flags.capability || capabilities.includes(flags.capability)
      )
      const start = startCosts(flags.dir, all)
      if (instructions.some(({ problem }) => problem)) process.exitCode = 1
      if (flags.format === 'json') return printJson({ instructions, start })
      printTable([
        ['KIND', 'NAME', 'SCOPE', 'TOKENS', 'DESCRIPTION'],
        ...instructions.map(({ kind, name, scope, tokens, description, paths, problem }) => {
          const about = (description || paths.join(', ')).replace(/\s+/g, ' ')
          return [
            kind,
            name,
            scope,
            String(tokens),
            problem ? 'BROKEN' : about.length > 70 ? `${about.slice(0, 69)}…` : about
          ]
        })
      ])
      console.log('\nLoaded at start, in tokens of about four bytes:')
      printTable([
        ['HOST', 'TEXT', 'SKILL LIST', 'FILES'],
        ...start.map(({ host, textTokens, listingTokens, files }) => [
          hostTitles[host],
          `${textTokens}`,
          `${listingTokens}`,
          `${files.length}`
        ])
      ])
      for (const { problem } of instructions) if (problem) console.error(problem)
    })

  command('show', 'print a skill, rule, subagent or team file')
    .argument('<name>')
    .addOption(formatOption())
    .action(async (name: string, flags: Flags) => {
      const found = await loadFrom(await discoverFor(flags), name, 'instruction file')
      if (flags.format === 'json') return printJson(found)
      const facts = {
        path: found.path,
        ...found.metadata,
        ...(found.resources.length > 0 && { files: found.resources })
      }
      for (const [key, value] of Object.entries(facts)) {
        console.log(`${key}: ${typeof value === 'string' ? value.trim() : JSON.stringify(value)}`)
      }
      console.log(`\n${found.body}`)
    })

  command('prompt', "print a team's system prompt, without front matter")
    .requiredOption('--team <name>')
    .action(async (flags: Flags & { team: string }) => {
      const { isTeamFile } = await import('../load/discover.ts')
      const teams = (await discoverFor(flags)).filter(isTeamFile)
      console.log((await loadFrom(teams, flags.team, 'file for the team')).body)
    })
}

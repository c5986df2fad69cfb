import { homedir } from 'node:os'
import { Argument, type Command } from 'commander'
import type { Change } from '../files/ledger.ts'
import type { Host } from '../hosts.ts'
import { plural } from '../values.ts'
import { commaList, dirOption, hostList } from './options.ts'

interface SyncFlags {
  hosts?: Host[]
  flatCursorSkills?: boolean
  check?: boolean
  force?: boolean
}

function printChanges(changes: readonly Change[], dryRun: boolean | undefined): void {
  const shown = changes.filter(({ action }) => action !== 'unchanged')
  for (const { file, part, action } of shown) {
    const label = action === 'edited' ? 'edited by hand, kept' : dryRun ? `would be ${action}` : action
    console.log(`${file}${part ? ` (${part})` : ''}: ${label}`)
  }
  console.log(`${changes.length - shown.length} of ${changes.length} were up to date.`)
}

export function addWriteCommands(program: Command): void {
  program
    .command('sync')
    .description("write the other hosts' files from .claude and .mcp.json")
    .argument('[folder]', 'the project', '.')
    .option('--hosts <list>', 'of cursor, opencode, codex, copilot', hostList)
    .option('--flat-cursor-skills', 'also copy each skill to .cursor/skills/NAME.md')
    .option('--check', 'show drift, and write nothing')
    .option('--force', 'overwrite hand edits')
    .action(async (folder: string, { check, ...flags }: SyncFlags) => {
      const { sync } = await import('../sync/sync.ts')
      const { changes, notes } = sync(folder, { ...flags, dryRun: check })
      for (const note of notes) console.log(`Note: ${note}`)
      printChanges(changes, check)
      const edited = changes.some(({ action }) => action === 'edited')
      if (!edited && !(check && changes.some(({ action }) => action !== 'unchanged'))) return
      console.error(
        edited ? 'Move the edits into .claude, then run "skill-kit sync --force".' : 'Run "skill-kit sync".'
      )
      process.exitCode = 1
    })

  program
    .command('pack')
    .description('make a Claude Code plugin, a zip for each skill, and a bundle')
    .argument('[folder]', 'the project', '.')
    .option('--out <folder>', 'defaults to dist/instructions in the project')
    .option('--name <name>', 'defaults to the settings, then to package.json')
    .option('--version <version>', 'defaults likewise')
    .action(async (folder: string, flags: { out?: string; name?: string; version?: string }) => {
      const { pack } = await import('../pack/pack.ts')
      const { marketplace, plugin, skills, bundle } = pack(folder, flags)
      console.log(
        `Marketplace: ${marketplace}\nPlugin: ${plugin}\nBundle: ${bundle}\n${plural(skills.length, 'skill zip')}`
      )
    })

  program
    .command('install')
    .description('put a bundle into a project or your home folder')
    .argument('<bundle>', 'a zip file made by pack')
    .argument('[folder]', 'the project', '.')
    .option('--home', 'install into your home folder')
    .option('--dry-run', 'show the changes, and write nothing')
    .option('--force', 'overwrite edited files')
    .action(async (file: string, folder: string, flags: { home?: boolean; dryRun?: boolean; force?: boolean }) => {
      const [{ installBundle }, { readBundle }] = await Promise.all([
        import('../pack/install.ts'),
        import('../pack/bundle.ts')
      ])
      printChanges(installBundle(readBundle(file), flags.home ? homedir() : folder, flags), flags.dryRun)
    })

  program
    .command('new')
    .description('start a skill or a rule')
    .addArgument(new Argument('<kind>').choices(['skill', 'rule']))
    .argument('<name>', 'lowercase words joined by hyphens')
    .option('--description <text>', 'what it does, and when to use it')
    .option('--paths <list>', 'the patterns that scope a rule')
    .addOption(dirOption())
    .action(
      async (kind: 'skill' | 'rule', name: string, flags: { dir: string; description?: string; paths?: string }) => {
        const { scaffold } = await import('../load/scaffold.ts')
        console.log(`Created ${scaffold(flags.dir, kind, name, flags)}`)
      }
    )

  program
    .command('run')
    .description("give a task to a Claude agent that has the project's skills")
    .argument('<prompt>')
    .option('--tools <list>', 'the only tools that it gets', commaList, ['Read', 'Glob', 'Grep'])
    .option('--team <name>', "add a team's file to the system prompt")
    .option('--model <name>')
    .addOption(dirOption())
    .action(async (prompt: string, flags: { dir: string; tools: string[]; team?: string; model?: string }) => {
      const { runAgent } = await import('../run/run.ts')
      console.error(`Tools: ${['Skill', ...flags.tools].join(', ')}`)
      for await (const text of runAgent(flags.dir, prompt, flags)) console.log(text)
    })
}

import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import type { Command } from 'commander'
import { CliError } from '../cli-error.ts'
import { appAt, type Target } from '../mcp/ask-app.ts'
import { registerCommandTool, registerReadTools } from '../mcp/tools.ts'
import { configOption } from '../project.ts'

interface Flags extends Target {
  readonly project: string
  readonly allowCommands?: boolean
}

async function mcp(flags: Flags, command: Command): Promise<void> {
  try {
    process.chdir(flags.project)
  } catch (cause) {
    throw new CliError(`--project is ${flags.project}, which is not a folder.`, { cause })
  }
  const server = new McpServer({ name: 'livewright', version: command.parent?.version() ?? '0.0.0' })
  const ask = appAt(flags)
  registerReadTools(server, ask)
  if (flags.allowCommands) registerCommandTool(server, ask)
  await server.connect(new StdioServerTransport())
  // Closing also ends the processes of calls that are under way.
  process.stdin.on('end', () => void server.close())
}

export function define(command: Command): void {
  command
    .option('--project <folder>', "the project's folder", '.')
    .addOption(configOption())
    .option('--db <file-or-url>', 'the database (default: that of a running dev, else DATABASE_URL or data/app.db)')
    .option('--allow-commands', 'also offer run_action, which changes data')
    .action(mcp)
}

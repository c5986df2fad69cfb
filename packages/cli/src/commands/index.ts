import type { Command } from 'commander'

export interface CommandEntry {
  readonly name: string
  /** One line for `--help`. */
  readonly summary: string
  readonly hidden?: boolean
  /** Only the command that is run gets loaded. `define` adds its arguments, options and action. */
  readonly load: () => Promise<{ define(command: Command): void }>
}

export const commands: readonly CommandEntry[] = [
  { name: 'dev', summary: 'serve the app from its sources, and reload on changes', load: () => import('./dev.ts') },
  { name: 'build', summary: 'build the front end for production', load: () => import('./build.ts') },
  { name: 'serve', summary: 'serve the built app, or the API alone', load: () => import('./serve.ts') },
  { name: 'add', summary: 'write a new service, model or page, with a test', load: () => import('./add.ts') },
  { name: 'describe', summary: 'print what the services define', load: () => import('./describe.ts') },
  { name: 'types', summary: "write the types of the services' calls and rows", load: () => import('./types.ts') },
  { name: 'run', summary: 'run one action and print its result', load: () => import('./run.ts') },
  { name: 'make-admin', summary: 'give an account the admin role', load: () => import('./make-admin.ts') },
  { name: 'changes', summary: 'show how the database differs from the code', load: () => import('./changes.ts') },
  {
    name: 'update',
    summary: 'apply schema changes; with --force, drop unused data',
    load: () => import('./update.ts')
  },
  { name: 'backup', summary: 'write a consistent copy of the database to a file', load: () => import('./backup.ts') },
  { name: 'restore', summary: 'load a backup into a new database', load: () => import('./restore.ts') },
  { name: 'events', summary: 'list the event log, or prune it', load: () => import('./events.ts') },
  { name: 'replay', summary: 'rebuild the models from the event log, and compare', load: () => import('./replay.ts') },
  { name: 'upgrade', summary: 'move the project to another release', load: () => import('./upgrade.ts') },
  { name: 'mcp', summary: "serve the app's tools to a coding agent, over stdio", load: () => import('./mcp.ts') },
  { name: 'mcp-call', summary: 'the process that answers one call', hidden: true, load: () => import('./mcp-call.ts') },
  {
    name: 'dev-services',
    summary: 'the process that dev restarts',
    hidden: true,
    load: () => import('./dev-services.ts')
  }
]

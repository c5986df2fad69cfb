import { join } from 'node:path'
import { SkillKitError } from '../errors.ts'
import { readJsonObject } from '../files/json.ts'
import { isRecord, isStringList } from '../values.ts'

type Target = 'cursor' | 'opencode'

const dialects = {
  cursor: { variable: (name: string) => `\${env:${name}}`, project: '${workspaceFolder}' },
  opencode: { variable: (name: string) => `{env:${name}}`, project: '.' }
}

/** The servers of `.mcp.json`, as another host spells them. */
export function mcpServersFor(root: string, target: Target, note: (text: string) => void): Map<string, unknown> {
  const { mcpServers = {} } = readJsonObject(join(root, '.mcp.json'))
  if (!isRecord(mcpServers)) throw new SkillKitError('unreadable', '.mcp.json: "mcpServers" must be an object.')
  const servers = new Map<string, unknown>()
  for (const [name, server] of Object.entries(mcpServers)) {
    const translate = (text: string): string =>
      text.replace(/\$\{(\w+)(?::-([^}]*))?\}/g, (_, variable: string, fallback?: string) => {
        if (variable === 'CLAUDE_PROJECT_DIR') return dialects[target].project
        if (!fallback) return dialects[target].variable(variable)
        note(`.mcp.json: only Claude Code has defaults for variables, so "${name}" gets the default of ${variable}.`)
        return fallback
      })
    const translateAll = (values: unknown): Record<string, string> | undefined =>
      isRecord(values) && Object.keys(values).length > 0
        ? Object.fromEntries(Object.entries(values).map(([key, value]) => [key, translate(String(value))]))
        : undefined

    const { type, url, headers, command, args = [], env } = isRecord(server) ? server : ({} as Record<string, unknown>)
    if (type === 'ws') {
      note(`.mcp.json: "${name}" uses a WebSocket, which only Claude Code supports. It was left out.`)
    } else if (typeof url === 'string') {
      const remote = { url: translate(url), headers: translateAll(headers) }
      servers.set(name, target === 'cursor' ? remote : { type: 'remote', ...remote })
    } else if (typeof command === 'string' && command.trim() !== '' && isStringList(args)) {
      const [program, ...rest] = [command, ...args].map(translate)
      servers.set(
        name,
        target === 'cursor'
          ? { command: program, args: rest, env: translateAll(env) }
          : { type: 'local', command: [program, ...rest], environment: translateAll(env) }
      )
    } else {
      throw new SkillKitError('unreadable', `.mcp.json: "${name}" needs a "url", or a "command" and a list of "args".`)
    }
  }
  return servers
}

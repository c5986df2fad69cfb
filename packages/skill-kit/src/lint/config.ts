import { join, resolve } from 'node:path'
import type { JSONPath } from 'jsonc-parser'
import { nodeAt, parseJson } from '../files/json.ts'
import { kindOf } from '../files/paths.ts'
import { lineAt } from '../files/text.ts'
import { expandBraces, globMatcher } from '../globs.ts'
import { isRecord, isStringList, nearMiss } from '../values.ts'
import type { Code } from './codes.ts'
import { checkHooks } from './hooks.ts'
import { checkMarketplace, checkPlugin } from './plugin.ts'
import { filesAround } from './rules.ts'
import type { FileKind, Subject } from './subject.ts'

export interface Config extends Subject {
  readonly value: Record<string, unknown>
  /** Reports at the line of a value, or of the nearest one around it. */
  readonly flag: (code: Code, path: JSONPath, message: string, fix: string) => void
}

const checks: Partial<Record<FileKind, (config: Config) => void>> = {
  settings: checkSettings,
  hooks: (config) => checkHooks(config, true),
  mcp: checkServers,
  'cursor-mcp': checkServers,
  opencode: checkOpenCode,
  plugin: checkPlugin,
  marketplace: checkMarketplace
}

export function checkConfig(subject: Subject): void {
  const { kind, text, report } = subject
  if (text.trim() === '') return
  const { value, tree, error } = parseJson(text, kind !== 'opencode' && kind !== 'cursor-mcp')
  if (error) {
    const fix = parseJson(text).error
      ? 'Mend the syntax.'
      : 'Remove comments and trailing commas: the host reads strict JSON.'
    return report('json-invalid', error.line, `This is not valid JSON: ${error.message}.`, fix)
  }
  if (!isRecord(value)) return report('json-invalid', 1, 'The file does not hold an object.', 'Start it with {.')
  const lineOf = (path: JSONPath): number => {
    const node = nodeAt(tree, path)
    return node ? lineAt(text, node.offset) : lineOf(path.slice(0, -1))
  }
  checks[kind]!({ ...subject, value, flag: (code, path, message, fix) => report(code, lineOf(path), message, fix) })
}

function checkSpelling({ value, flag }: Config, known: readonly string[]): void {
  for (const key of Object.keys(value)) {
    const meant = known.includes(key) ? undefined : (nearMiss(key, known) ?? known.find((word) => word === `${key}s`))
    if (meant) flag('key-misspelt', [key], `"${key}" is not a key.`, `Write "${meant}".`)
  }
}

function checkSettings(config: Config): void {
  const { value, flag } = config
  const { permissions = {}, env = {} } = value
  checkSpelling(config, ['permissions', 'hooks', 'enabledPlugins', 'statusLine'])
  checkHooks(config)
  if (isRecord(value.mcpServers) && Object.keys(value.mcpServers).length > 0) {
    flag('config-invalid', ['mcpServers'], 'Servers are not read from the settings.', 'Move them to .mcp.json.')
  }
  if (!isRecord(env)) flag('config-invalid', ['env'], '"env" is not an object.', 'Write { "NAME": "value" }.')
  if (!isRecord(permissions)) {
    return flag('config-invalid', ['permissions'], '"permissions" is not an object.', 'Write { "allow": [...] }.')
  }
  for (const key of ['allow', 'ask', 'deny']) {
    const rules = permissions[key] ?? []
    if (!isStringList(rules)) {
      flag('config-invalid', ['permissions', key], `"${key}" is not a list of texts.`, 'Write ["Bash(npm test)"].')
      continue
    }
    rules.forEach((rule, index) => {
      if (!rule.includes('(') || rule.trimEnd().endsWith(')')) return
      flag(
        'config-invalid',
        ['permissions', key, index],
        'The rule does not end with its parenthesis.',
        'Write Tool(pattern).'
      )
    })
  }
}

function checkServers({ kind, base, value, flag }: Config): void {
  // A plugin may list its servers at the top level.
  const isBare = !('mcpServers' in value) && kindOf(join(base, '.claude-plugin')) !== undefined
  const servers = isBare ? value : value.mcpServers
  if (!isRecord(servers)) {
    const holdsServers = Object.entries(value).some(([key, entry]) => key === 'mcpServers' || isRecord(entry))
    return holdsServers
      ? flag('config-invalid', [], 'There is no "mcpServers" object.', 'Put the servers under "mcpServers".')
      : undefined
  }
  for (const [name, server] of Object.entries(servers).filter(([key]) => !key.startsWith('$'))) {
    const fail = (problem: string, fix: string): void =>
      flag('config-invalid', isBare ? [name] : ['mcpServers', name], `The server "${name}" ${problem}.`, fix)
    if (!isRecord(server)) {
      fail('is not an object', 'Give it a "command" or a "url".')
      continue
    }
    const { type = kind === 'cursor-mcp' && server.url ? 'http' : 'stdio', url, command, args = [], env = {} } = server
    if (type === 'stdio' && url !== undefined && !command)
      fail('has a "url" but no remote "type"', 'Add "type": "http".')
    else if (type === 'stdio' && (typeof command !== 'string' || command.trim() === ''))
      fail('has no "command" that is a text', 'Put the program in "command", and the rest in "args".')
    else if (type === 'stdio' && !isStringList(args))
      fail('has "args" that are not a list of texts', 'Quote each argument.')
    else if (!isRecord(env)) fail('has an "env" that is not an object', 'Write { "NAME": "value" }.')
    else if (!/^(stdio|http|streamable-?http|sse|ws)$/i.test(String(type)))
      fail(`has the type "${String(type)}"`, 'Use stdio, http, sse or ws.')
    else if (type !== 'stdio' && typeof url !== 'string') fail('has no "url"', 'Add one.')
  }
}

function checkOpenCode(config: Config): void {
  const { base, inner, value, flag } = config
  const { instructions = [], mcp = {} } = value
  checkSpelling(config, ['instructions'])
  if ('mcpServers' in value)
    flag('config-invalid', ['mcpServers'], 'OpenCode has no "mcpServers".', 'Use "mcp", or run "skill-kit sync".')
  for (const [name, server] of Object.entries(isRecord(mcp) ? mcp : {})) {
    if (!isRecord(server) || !('type' in server || 'command' in server || 'url' in server)) continue
    if (
      server.type === 'local'
        ? isStringList(server.command)
        : server.type === 'remote' && typeof server.url === 'string'
    )
      continue
    const fix = 'Write "type": "local" with a list as "command", or "type": "remote" with a "url".'
    flag('config-invalid', ['mcp', name], `The server "${name}" is not in OpenCode's form.`, fix)
  }
  if (!isStringList(instructions)) {
    return flag('config-invalid', ['instructions'], '"instructions" is not a list of texts.', 'Write ["path.md"].')
  }

  const files = filesAround(config)
  const matchers = instructions.map((entry, index) => {
    if (entry === '' || /^(https?:|~|\/|[A-Z]:)|\{(env|file):/.test(entry)) return () => false
    const matches = globMatcher(expandBraces([entry.replace(/^\.\//, '')]) ?? [])
    if (/[*?{[]/.test(entry)) {
      if (files?.some(matches) === false)
        flag('glob-unmatched', ['instructions', index], `${entry} matches no file yet.`, 'Check the spelling.')
    } else if (
      !/\.local\./.test(entry) &&
      !existsUpwards(config, entry) &&
      kindOf(resolve(base, inner, '..', entry)) !== 'file'
    ) {
      flag(
        'instructions-missing',
        ['instructions', index],
        `There is no file ${entry}.`,
        'Correct or remove the entry.'
      )
    }
    return matches
  })
  const unlisted = files?.find(
    (file) => /^\.claude\/rules\/.*\.md$/.test(file) && !matchers.some((matches) => matches(file))
  )
  if (unlisted) flag('rules-not-listed', ['instructions'], `${unlisted} is not listed.`, 'Run "skill-kit sync".')
}

/** OpenCode looks for an entry from the working folder up to the repository's root. */
function existsUpwards({ base, project }: Config, entry: string): boolean {
  for (let folder = resolve(base); ; folder = resolve(folder, '..')) {
    if (kindOf(resolve(folder, entry)) === 'file') return true
    if (folder.length <= project.root.length) return false
  }
}

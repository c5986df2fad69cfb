import { join } from 'node:path'
import type { JSONPath } from 'jsonc-parser'
import { kindOf } from '../files/paths.ts'
import { isRecord, nearMiss } from '../values.ts'
import type { Config } from './config.ts'

const toolEvents = ['PreToolUse', 'PostToolUse', 'PostToolUseFailure', 'PermissionRequest', 'PermissionDenied']
const events = [
  ...toolEvents,
  ...`SessionStart SessionEnd Setup UserPromptSubmit UserPromptExpansion PostToolBatch Notification Stop StopFailure
    SubagentStart SubagentStop TaskCreated TaskCompleted TeammateIdle PreCompact PostCompact InstructionsLoaded
    ConfigChange CwdChanged FileChanged WorktreeCreate WorktreeRemove Elicitation ElicitationResult`.split(/\s+/)
]
const tools = ['Bash', 'Read', 'Write', 'Edit', 'Glob', 'Grep', 'WebFetch', 'WebSearch', 'NotebookEdit']
const neededKey: Record<string, string> = { command: 'command', prompt: 'prompt', agent: 'prompt', http: 'url' }
const shape = 'Write [{ "matcher": "Write", "hooks": [{ "type": "command", "command": "..." }] }].'

export function checkHooks(config: Config, required = false): void {
  const { value, flag } = config
  const misplaced = Object.keys(value).find((key) => events.includes(key))
  if (misplaced && (required || !value.hooks)) {
    flag('hook-never-runs', [misplaced], `"${misplaced}" is outside "hooks".`, 'Put the events in a "hooks" object.')
  }
  if (value.hooks === undefined) return
  if (!isRecord(value.hooks))
    return flag('hook-never-runs', ['hooks'], '"hooks" is not an object of events.', 'Write { "PostToolUse": [...] }.')
  for (const [event, groups] of Object.entries(value.hooks)) {
    const path = ['hooks', event]
    const meant = nearMiss(event, events)
    // Hosts gain events, so a name that resembles none is not called wrong.
    if (!meant) flag('hook-doubtful', path, `"${event}" is not an event that this version knows.`, 'Check the name.')
    else if (meant !== event) flag('hook-never-runs', path, `"${event}" is not an event.`, `Write "${meant}".`)
    else if (!Array.isArray(groups)) flag('hook-never-runs', path, `"${event}" is not a list.`, shape)
    else groups.forEach((group, index) => checkGroup(config, [...path, index], group, toolEvents.includes(event)))
  }
}

function checkGroup(config: Config, path: JSONPath, group: unknown, matchesTools: boolean): void {
  if (!isRecord(group) || !Array.isArray(group.hooks)) {
    return config.flag('hook-never-runs', path, 'The entry has no "hooks" list.', shape)
  }
  const problem = matcherProblem(group.matcher ?? '', matchesTools)
  if (problem)
    config.flag(
      'hook-never-runs',
      [...path, 'matcher'],
      `The matcher ${problem}.`,
      'Write tool names, as in "Write|Edit".'
    )
  group.hooks.forEach((hook, index) => checkHook(config, [...path, 'hooks', index], hook))
}

function matcherProblem(matcher: unknown, matchesTools: boolean): string | undefined {
  if (typeof matcher !== 'string') return 'is not a text'
  if (!matchesTools || matcher === '*') return undefined
  if (/^\w+\(.*[ *:].*\)$|==|\bmatches\b/.test(matcher))
    return "is compared with the tool's name only, not with its input"
  const names = matcher.split('|')
  const miscased = names.find((name) =>
    tools.some((tool) => tool !== name && !names.includes(tool) && tool.toLowerCase() === name)
  )
  if (miscased) return `has "${miscased}" in lower case`
  try {
    new RegExp(matcher)
    return undefined
  } catch {
    return 'is not a regular expression'
  }
}

function checkHook({ base, flag }: Config, path: JSONPath, hook: unknown): void {
  if (!isRecord(hook) || typeof hook.type !== 'string')
    return flag('hook-never-runs', path, 'The hook has no "type".', shape)
  const needed = Object.hasOwn(neededKey, hook.type) ? neededKey[hook.type] : undefined
  if (needed && (typeof hook[needed] !== 'string' || hook[needed] === '')) {
    return flag('hook-never-runs', path, `The hook has no "${needed}".`, `Add "${needed}" as a text.`)
  }
  if (!needed && hook.type !== 'mcp_tool') {
    flag(
      'command' in hook ? 'hook-never-runs' : 'hook-doubtful',
      [...path, 'type'],
      `"${hook.type}" is not a known type.`,
      'Write "command".'
    )
  }
  const { timeout = 1, command } = hook
  if (typeof timeout !== 'number' || timeout <= 0) {
    flag(
      'config-invalid',
      [...path, 'timeout'],
      '"timeout" is not a positive number.',
      'Write the seconds, without quotes.'
    )
  } else if (timeout >= 1000) {
    flag(
      'hook-doubtful',
      [...path, 'timeout'],
      `"timeout" is in seconds, and ${timeout} looks like milliseconds.`,
      'Divide it by 1000.'
    )
  }
  // Only a plain call: a longer command may test for the file first.
  const call =
    /^(?:(?:bash|sh|node|python3?|uv run|bun) +)?(?:\$\{?CLAUDE_(?:PROJECT_DIR|PLUGIN_ROOT)\}?\/|\.\/|(?=\.claude\/))([\w./-]+)(?: [^|&;]*)?$/
  const script = typeof command === 'string' ? call.exec(command.replaceAll('"', ''))?.[1] : undefined
  if (script && !/(^|\/)(node_modules|dist|build|\.venv)\//.test(script) && !kindOf(join(base, script))) {
    flag('hook-script-missing', [...path, 'command'], `There is no ${script}.`, 'Correct the path, or add the script.')
  }
}

import { dirname, resolve } from 'node:path'
import { messageOf } from './errors.ts'
import { isInside, kindOf } from './files/paths.ts'
import { roleOf } from './lint/roles.ts'
import { isRecord } from './values.ts'

// Claude Code caps a hook's message at 10,000 characters.
const maxLength = 9000

/** Answers a PostToolUse event with the findings for the file just written, or with nothing. */
export async function answerHook(input: string, projectFolder?: string): Promise<string | undefined> {
  const event = parseEvent(input)
  const written = isRecord(event.tool_input) ? event.tool_input.file_path : undefined
  if (typeof written !== 'string') return undefined
  const cwd = localPath(typeof event.cwd === 'string' ? event.cwd : '.')
  const path = resolve(cwd, localPath(written))
  const project = resolve(projectFolder ? localPath(projectFolder) : cwd)
  const role = roleOf(path, project)
  if (!role || kindOf(path) !== 'file') return undefined

  // Loaded late, so that any other file costs no more than Node's start.
  const [{ lint }, { formatText }] = await Promise.all([import('./lint/lint.ts'), import('./lint/format.ts')])
  const root = isInside(project, path) ? project : role.inner === 'SKILL.md' ? dirname(role.base) : role.base
  let text: string
  try {
    const findings = lint(root, { files: [path] }).filter(({ severity }) => severity !== 'info')
    if (findings.length === 0) return undefined
    text = `skill-kit found faults in the file just written. Mend them.\n\n${formatText(findings)}`
  } catch (error) {
    text = `skill-kit could not lint the file just written. ${messageOf(error)}`
  }
  const additionalContext =
    text.length > maxLength ? `${text.slice(0, maxLength)}\n... "skill-kit lint" shows the rest.` : text
  return JSON.stringify({ hookSpecificOutput: { hookEventName: 'PostToolUse', additionalContext } })
}

function parseEvent(input: string): Record<string, unknown> {
  try {
    const event: unknown = JSON.parse(input.trim())
    return isRecord(event) ? event : {}
  } catch {
    return {}
  }
}

/** A Windows path as this system spells it. Under WSL, C:\ is /mnt/c/. */
function localPath(path: string): string {
  if (process.platform === 'win32' || kindOf(path)) return path
  return path.replaceAll('\\', '/').replace(/^([A-Za-z]):\//, (_, drive: string) => `/mnt/${drive.toLowerCase()}/`)
}

import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { messageOf, SkillKitError } from '../errors.ts'
import { requireFolder } from '../files/paths.ts'
import { loadTeam } from '../load/discover.ts'

export interface RunOptions {
  /** The only tools that the agent gets, beside the one that loads a skill. It uses them without asking. */
  readonly tools: readonly string[]
  readonly team?: string
  readonly model?: string
}

// The little that is used of the SDK, so that its types need not be installed.
interface Sdk {
  query(request: { prompt: string; options: Record<string, unknown> }): AsyncIterable<{
    type: string
    message?: { content: { type: string; text?: string }[] }
    is_error?: boolean
    result?: string
    subtype?: string
  }>
}

const sdkName = '@anthropic-ai/claude-agent-sdk'

async function loadSdk(root: string): Promise<Sdk> {
  for (const from of [join(root, 'package.json'), join(process.cwd(), 'package.json'), import.meta.url]) {
    let path: string
    try {
      path = createRequire(from).resolve(sdkName)
    } catch {
      continue
    }
    return (await import(pathToFileURL(path).href)) as Sdk
  }
  throw new SkillKitError('missing-sdk', `"run" needs the Claude Agent SDK. Add ${sdkName} to the project's packages.`)
}

/** Gives a task to an agent that has the project's skills, and yields what it says. */
export async function* runAgent(
  project: string,
  prompt: string,
  { tools, team, model }: RunOptions
): AsyncGenerator<string> {
  const cwd = requireFolder(project)
  const teamFile = team === undefined ? undefined : loadTeam(cwd, team)
  if (teamFile === null) throw new SkillKitError('not-found', `There is no file for the team "${team}".`)
  const sdk = await loadSdk(cwd)
  const options = {
    cwd,
    model,
    settingSources: ['project'],
    skills: 'all',
    // "allowedTools" only spares the question. "tools" is what withholds the others.
    tools: ['Skill', ...new Set(tools.map((tool) => tool.replace(/\(.*/, '')))],
    allowedTools: [...tools],
    permissionMode: 'dontAsk',
    strictMcpConfig: true,
    systemPrompt: { type: 'preset', preset: 'claude_code', append: teamFile?.body }
  }
  try {
    for await (const event of sdk.query({ prompt, options })) {
      if (event.type === 'result' && event.is_error) throw new Error(event.result ?? event.subtype)
      if (event.type === 'assistant') yield* event.message?.content.flatMap(({ text }) => text ?? []) ?? []
    }
  } catch (error) {
    throw new SkillKitError('agent-failed', `The agent stopped: ${messageOf(error)}`)
  }
}

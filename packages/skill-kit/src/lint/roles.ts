import { posix } from 'node:path'
import { kindOf } from '../files/paths.ts'
import { hosts as all, type Host } from '../hosts.ts'
import type { FileKind, Role } from './subject.ts'

type Pattern = readonly [RegExp, FileKind, readonly Host[]]

const inHostFolder: readonly Pattern[] = [
  [/^\.claude\/rules\/.*\.md$/, 'rule', ['claude']],
  [/^\.claude\/agents\/.*\.md$/, 'subagent', ['claude']],
  [/^\.claude\/commands\/.*\.md$/, 'command', ['claude']],
  [/^\.claude\/teams\/.*\.md$/, 'command', ['claude']],
  [/^\.claude\/CLAUDE\.md$/, 'memory', ['claude']],
  [/^\.claude\/settings(\.local)?\.json$/, 'settings', ['claude']],
  [
    /^\.claude\/(rules\/.*\.mdc|rule\/.*\.md|\.?mcp\.json|hooks\.json|settings\.jsonc|claude\.md)$/,
    'stray',
    ['claude']
  ],
  [/^\.claude-plugin\/plugin\.json$/, 'plugin', ['claude']],
  [/^\.claude-plugin\/marketplace\.json$/, 'marketplace', ['claude']],
  [/^\.cursor\/rules\/.*\.mdc$/, 'cursor-rule', ['cursor']],
  [/^\.cursor\/(rules\/.*\.md|[^/]+\.mdc)$/, 'stray', ['cursor']],
  [/^\.cursor\/mcp\.json$/, 'cursor-mcp', ['cursor']],
  [/^\.opencode\/opencode\.jsonc?$/, 'opencode', ['opencode']],
  [/^\.github\/copilot-instructions\.md$/, 'text', ['copilot']],
  [/^\.github\/instructions\/.*\.instructions\.md$/, 'copilot-rule', ['copilot']],
  [/^\.github\/(instructions\/.*\.mdc?|copilot[-_.]?instructions?\.md)$/i, 'stray', ['copilot']]
]

const anywhere: readonly Pattern[] = [
  [/^CLAUDE(\.local)?\.md$/, 'memory', ['claude']],
  [/^AGENTS(\.override)?\.md$/, 'agents-md', all],
  [/^\.mcp\.json$/, 'mcp', ['claude']],
  [/^opencode\.jsonc?$/, 'opencode', ['opencode']]
]

const skillReaders: Record<string, readonly Host[]> = {
  '.agents': ['cursor', 'opencode', 'codex', 'copilot'],
  '.cursor': ['cursor'],
  '.opencode': ['opencode'],
  '.codex': ['codex'],
  '.github': ['copilot']
}

const hostPart = /^(.*)\/(\.(?:claude|claude-plugin|agents|cursor|opencode|github|codex)\/(?!worktrees\/|plugins\/).*)$/

/** What a file is to the hosts, judged by its absolute path, so that any folder of a project can be linted. */
export function roleOf(nativePath: string, root: string): Role | undefined {
  if (!/\.(mdc?|jsonc?)$/i.test(nativePath)) return undefined
  const [path, top] = [nativePath, root].map((text) => text.replaceAll('\\', '/')) as [string, string]
  const [folder, name] = [posix.dirname(path), posix.basename(path)]
  const [, base = folder, inner = name] = hostPart.exec(path) ?? []
  const hosts = skillReaders[inner.split('/')[0]!] ?? all
  const isReadme = /^readme\b/i.test(name)

  const known = inHostFolder.find(([pattern]) => pattern.test(inner))
  if (known && isReadme && known[1] !== 'rule' && known[1] !== 'cursor-rule') return undefined
  if (known) return { kind: known[1], hosts: known[2], base, inner }

  const inSkills = /^\.[\w-]+\/skills?\//.test(inner)
  if (/\.md$/i.test(name) && (inSkills || name.toUpperCase() === 'SKILL.MD')) {
    const owner = owningSkill(name === 'SKILL.md' ? posix.dirname(folder) : folder, inSkills ? base : top)
    const isEntry = name === 'SKILL.md'
    // Below another skill it is that skill's sample, unless it sits in a folder of further skills.
    if (isEntry && (!owner || /^(skills\/)?[^/]+$/.test(posix.relative(owner, folder)))) {
      const isSample = owner !== undefined && /templates?$|examples?$|assets$/.test(folder)
      if (!isSample) return { kind: owner && inSkills ? 'text' : 'skill', hosts, base, inner }
    }
    if (owner && name.toUpperCase() === 'SKILL.MD' && !isEntry && owner === folder) {
      // Where case is ignored, the file is its own SKILL.md.
      return { kind: 'stray', hosts, base, inner }
    }
    if (owner) return inSkills ? { kind: 'text', hosts, base, inner } : undefined
    return isReadme || !(inSkills || /(^|\/)skills\/[^/]+$/.test(folder))
      ? undefined
      : { kind: 'stray', hosts, base, inner }
  }

  const plain = anywhere.find(([pattern]) => pattern.test(name))
  if (plain) return { kind: plain[1], hosts: plain[2], base: folder, inner: name }
  if (folder === top && /^(claude|agents)\.md$/i.test(name) && kindOf(`${folder}/.git`)) {
    return { kind: 'stray', hosts: all, base: folder, inner: name }
  }
  const [, plugin, part] = /^(.*)\/(agents\/[^/]+\.md|commands\/[^/]+\.md|hooks\/hooks\.json)$/.exec(path) ?? []
  if (!plugin || !part || isReadme || !kindOf(`${plugin}/.claude-plugin/plugin.json`)) return undefined
  const kind = part.startsWith('agents') ? 'subagent' : part.startsWith('hooks') ? 'hooks' : 'command'
  return { kind, hosts: ['claude'], base: plugin, inner: part }
}

function owningSkill(from: string, limit: string): string | undefined {
  for (let folder = from; folder.length > limit.length; folder = posix.dirname(folder)) {
    if (!/\/\.[\w-]+(\/skills)?$/.test(folder) && kindOf(`${folder}/SKILL.md`)) return folder
  }
  return undefined
}

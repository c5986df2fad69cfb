export const hosts = ['claude', 'cursor', 'opencode', 'codex', 'copilot'] as const
export type Host = (typeof hosts)[number]

export const hostTitles: Record<Host, string> = {
  claude: 'Claude Code',
  cursor: 'Cursor',
  opencode: 'OpenCode',
  codex: 'Codex',
  copilot: 'Copilot'
}

/** The folders in which hosts look for instructions. */
export const hostFolders = new Set(['.claude', '.agents', '.cursor', '.opencode', '.github', '.codex'])

/** The parts of `.claude` that can be copied to another project as they are. */
export const portableFolders = ['skills', 'rules', 'agents', 'commands'].map((name) => `.claude/${name}`)

/** Stands in each file that `sync` derives from another. */
export const generatedNote = 'Written by skill-kit sync'

export function isSkillName(name: string): boolean {
  return name.length <= 64 && /^[a-z0-9]+(-[a-z0-9]+)*$/.test(name)
}

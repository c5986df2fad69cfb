import { SkillKitError } from '../errors.ts'
import { kindOf, pathInside, requireFolder, writeAtomically } from '../files/paths.ts'
import { splitPatterns } from '../globs.ts'
import { isSkillName } from '../hosts.ts'

/** Writes a new skill or rule in the form that every host accepts, and gives its path from the project. */
export function scaffold(
  project: string,
  kind: 'skill' | 'rule',
  name: string,
  { description, paths }: { readonly description?: string; readonly paths?: string }
): string {
  if (!isSkillName(name)) {
    const words = name
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? ['my', kind]
    const rule = 'Use up to 64 lowercase letters, digits and single hyphens'
    throw new SkillKitError(
      'bad-name',
      `"${name}" cannot name a ${kind}. ${rule}, as in ${words.join('-').slice(0, 64)}.`
    )
  }
  const file = kind === 'skill' ? `.claude/skills/${name}/SKILL.md` : `.claude/rules/${name}.md`
  const path = pathInside(requireFolder(project), file)
  if (kindOf(path)) throw new SkillKitError('exists', `${file} exists already. Edit it, or choose another name.`)

  const title = name.replaceAll('-', ' ').replace(/^./, (letter) => letter.toUpperCase())
  const patterns = splitPatterns(paths).map((pattern) => `  - ${JSON.stringify(pattern.replace(/^\.\//, ''))}`)
  const about = description ?? (kind === 'skill' ? `${title}. Use when the user asks for it.` : undefined)
  const keys = [
    ...(kind === 'skill' ? [`name: ${JSON.stringify(name)}`] : []),
    ...(about ? [`description: ${JSON.stringify(about)}`] : []),
    ...(patterns.length > 0 ? ['paths:', ...patterns] : [])
  ]
  const body =
    kind === 'skill'
      ? '## Steps\n\n1. Say what to do first.\n\n## Check the result\n\nName the command that shows it worked.'
      : '- State one constraint, and its reason.'
  writeAtomically(path, `${keys.length > 0 ? `---\n${keys.join('\n')}\n---\n\n` : ''}# ${title}\n\n${body}\n`)
  return file
}

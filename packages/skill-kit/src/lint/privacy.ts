import { homedir } from 'node:os'
import { resolve } from 'node:path'
import type { Subject } from './subject.ts'

const homeFolder =
  /(?<![\w./:~}-])(?:file:\/\/)?(?:\/home\/|\/Users\/|[A-Z]:(?:\\{1,2}|\/)Users(?:\\{1,2}|\/))([\p{L}\d][\p{L}\d._-]*)(?=[/\\])/gu
// Stand-ins for a person, and the fixed accounts of containers and build machines.
const nobodyInParticular = new RegExp(
  `^(${`(my|your|the|some|test|app|dev|a)?[-_.]?(user|name|username|user[-_]name)\\d*|you|your.*|me|someone|example|foo|bar|x+|test|
  demo|alice|bob|(john|jane)([-_.]?(doe|smith))?|jdoe|dev|developer|admin|administrator|shared|public|default|node|runner|ubuntu|vscode|
  claude|agent|sandbox|app|deploy|git|ec2-user|linuxbrew|jovyan|coder|circleci|jenkins|vagrant|pi|kali|site|www|oai|codespace`.replace(
    /\s/g,
    ''
  )})$`,
  'i'
)
const tokens =
  /\b(?:sk-(?:ant-|proj-)?[\w-]{32,}|gh[pousr]_\w{36,}|github_pat_\w{50,}|glpat-[\w-]{20,}|AKIA[A-Z0-9]{16}\b|xox[abpr]-[\w-]{24,}|AIza[\w-]{35}|[sr]k_live_\w{24,}|npm_[A-Za-z0-9]{36}\b)/g
const assigned = /"[\w-]*(?:token|secret|password|api[-_]?key|authorization)"\s*:\s*"(?:Bearer )?([\w+/=.-]{20,})"/gi

/** Tells a real key from one that stands in a sample. */
function looksRandom(token: string): boolean {
  const isSample = /example|your|xxxx|placeholder|sample|dummy|fake|redacted|here|abcdef|123456|0000/i.test(token)
  return !isSample && /\d/.test(token) && new Set(token).size > 11
}

export function checkPrivacy({ base, inner, file, text, report }: Subject, lines: readonly string[]): void {
  if (/\.local\.\w+$/.test(inner) || resolve(base) === homedir()) return
  const isJson = /\.jsonc?$/.test(file)
  // One pass over the whole text clears most files.
  if (!isJson && text.search(tokens) === -1 && !/home\/|Users|PRIVATE KEY/.test(text)) return
  const homes = new Set<string>()
  lines.forEach((line, index) => {
    for (const [found, name] of /home\/|Users/.test(line) ? line.matchAll(homeFolder) : []) {
      if (nobodyInParticular.test(name!) || homes.has(name!)) continue
      homes.add(name!)
      report('home-path', index + 1, `${found} is someone's home folder.`, 'Use a path in the project, or ~.')
    }
    const candidates = [
      ...(line.match(tokens) ?? []),
      ...(isJson ? [...line.matchAll(assigned)].map((match) => match[1]!) : [])
    ]
    const isKey =
      /-----BEGIN [A-Z ]*PRIVATE KEY-----/.test(line) && /^\s*[A-Za-z0-9+/]{60,}$/.test(lines[index + 1] ?? '')
    // The finding ends up in logs, so it never repeats the value.
    if (isKey || candidates.some(looksRandom)) {
      report(
        'secret',
        index + 1,
        'This looks like a real key or token.',
        'Revoke it, and read it from an environment variable.'
      )
    }
  })
}

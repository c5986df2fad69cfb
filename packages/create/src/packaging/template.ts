import { readFileSync, symlinkSync } from 'node:fs'
import { join, posix } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { TITLE_MARK } from '../release.ts'
import { run } from '../run.ts'
import { markdownForProject, placeInProject } from './manual.ts'
import { inScratch } from './scratch.ts'
import { readFiles, ROOT, textFile, type Files } from './workspace.ts'

const APP = ['services', 'front', 'e2e']
const INSTRUCTIONS = ['.claude', 'CLAUDE.md', '.mcp.json']
const MANUAL = ['docs', 'packages/skill-kit/README.md', 'packages/skill-kit/docs']
const NODE_VERSION = ['.node-version', '.nvmrc']
const SETTINGS = [
  ...['.gitattributes', '.gitignore', '.prettierignore', '.prettierrc.json'],
  ...['eslint.config.js', 'skill-kit.json', 'tsconfig.base.json', 'tsconfig.json']
]
const REPOSITORY_ONLY = ['docs/performance.md']
/** Files that a project has and the repository has not, or has in another form. */
const PROJECT_ONLY = 'packages/create/template'

const TRACKER_FOLDERS = /^(services\/tracker|front\/src\/pages\/projects|front\/src\/tracker|e2e\/tracker)\//
const SERVICE_LISTS = ['services/app.config.ts', 'services/services.list.ts']
const TYPES = 'services/livewright.d.ts'

/** Whether an upgrade looks after this file. The rest is the user's from the first day. */
export function isBundled(path: string): boolean {
  return [...INSTRUCTIONS, 'docs', ...NODE_VERSION].some((top) => path === top || path.startsWith(`${top}/`))
}

/** Changes a file and formats it, so that a new project passes its own check. */
async function edit(files: Files, path: string, change: (text: string) => string): Promise<void> {
  const before = files.get(path)!.bytes.toString()
  const after = change(before)
  if (after === before) return
  const filepath = join(ROOT, path)
  files.set(path, textFile(await format(after, { ...(await resolveConfig(filepath)), filepath })))
}

function withoutLines(pattern: RegExp): (text: string) => string {
  return (text) => text.replace(/^.*\n/gm, (line) => (pattern.test(line) ? '' : line))
}

/** Everything of the tracker template but the framework and the files that install it. */
export async function trackerFiles(): Promise<Files> {
  const sources = [...APP, ...INSTRUCTIONS, ...MANUAL, ...NODE_VERSION, ...SETTINGS]
    .flatMap((path) => [...readFiles(path)])
    .filter(([path]) => !REPOSITORY_ONLY.includes(path))
  const files: Files = new Map([
    ...sources.map(([path, file]) => [placeInProject(path), file] as const),
    ...readFiles(PROJECT_ONLY, (path) => posix.relative(PROJECT_ONLY, path))
  ])

  const exists = (place: string): boolean =>
    [...files.keys()].some((path) => `${path}/`.startsWith(posix.join(place, '/')))
  for (const [path] of sources) {
    if (path.endsWith('.md')) await edit(files, placeInProject(path), (text) => markdownForProject(path, text, exists))
    if (path.startsWith('front/locales/')) await edit(files, path, (text) => text.replaceAll('Livewright', TITLE_MARK))
  }
  files.set('README.md', textFile(files.get('README.md')!.bytes.toString().replace('Project title', TITLE_MARK)))
  await edit(files, 'eslint.config.js', withoutLines(/packageRules/))
  await edit(files, 'skill-kit.json', (text) => {
    const settings = JSON.parse(text) as { sync?: object }
    return JSON.stringify({ ...settings, sync: { ...settings.sync, hosts: [] } }, null, 2)
  })
  return files
}

/** The same without the tracker. Writing its types also proves that its services load. */
export async function blankFiles(tracker: Files, signal?: AbortSignal): Promise<Files> {
  const files: Files = new Map([...tracker].filter(([path]) => !TRACKER_FOLDERS.test(path)))
  for (const path of SERVICE_LISTS) await edit(files, path, withoutLines(/tracker/i))

  const services = [...files].filter(([path]) => path.startsWith('services/'))
  return inScratch(new Map([...services, ['package.json', textFile('{ "type": "module" }')]]), async (cwd) => {
    symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction')
    await run(process.execPath, [join(ROOT, 'packages/cli/bin/livewright.js'), 'types'], { cwd, signal })
    return files.set(TYPES, { bytes: readFileSync(join(cwd, TYPES)) })
  })
}

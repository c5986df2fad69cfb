import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { sync } from '@livewright/skill-kit'
import type { Choices } from './choices.ts'
import { titleOf } from './names.ts'
import { bytesOf, NAME_MARK, TITLE_MARK, type Release, type ReleaseFile } from './release.ts'

export function writeProject(release: Release, { folder, name, template, hosts }: Choices): void {
  function contentOf(path: string, file: ReleaseFile): string | Buffer {
    if (file.encoding || release.bundled.includes(path)) return bytesOf(file)
    const text = file.content.replaceAll(NAME_MARK, name).replaceAll(TITLE_MARK, titleOf(name))
    // As text, to keep the formatter's layout of the file.
    const hostList = `"hosts": [${hosts.map((host) => `"${host}"`).join(', ')}]`
    return path === 'skill-kit.json' ? text.replace('"hosts": []', hostList) : text
  }

  for (const [path, file] of Object.entries({ ...release.files, ...release.templates[template] })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), contentOf(path, file), { mode: file.executable ? 0o777 : 0o666 })
  }
  sync(folder)
}

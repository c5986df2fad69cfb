import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildRelease } from './build-release.ts'
import { compilePackages } from './compile.ts'
import { packedFiles, tarball, tarballStem } from './packages.ts'
import { jsonFile, textFile, workspacePackages, type Files, type WorkspacePackage } from './workspace.ts'

const SKILL_KIT = '@livewright/skill-kit'

/** skill-kit is in no registry, so create-livewright carries its code, and takes over its dependencies. */
async function createPackage(create: WorkspacePackage, kit: WorkspacePackage, compiled: Files): Promise<Files> {
  const files: Files = new Map()
  for (const [path, file] of packedFiles(create, compiled)) {
    if (!/^(bin|dist\/packaging)\//.test(path)) files.set(path, file)
  }
  for (const [path, file] of packedFiles(kit, compiled)) {
    if (/^dist\/.*\.js$/.test(path)) files.set(path.replace('dist/', 'skill-kit/'), file)
  }
  for (const [path, { bytes }] of files) {
    if (path.startsWith('dist/')) files.set(path, textFile(bytes.toString().replaceAll(SKILL_KIT, '#skill-kit')))
  }
  const { devDependencies, ...manifest } = create.manifest
  const { [SKILL_KIT]: _carried, ...dependencies } = { ...kit.manifest.dependencies, ...manifest.dependencies }
  const entries = { bin: { [manifest.name]: './dist/main.js' }, imports: { '#skill-kit': './skill-kit/index.js' } }
  files.set('package.json', jsonFile({ ...manifest, ...entries, dependencies }))
  return files.set('release.json', jsonFile(await buildRelease(compiled)))
}

/** Writes the tarballs of create-livewright and skill-kit, and gives their paths. */
export async function writeTarballs(folder: string): Promise<string[]> {
  const named = (name: string): WorkspacePackage => workspacePackages().find(({ manifest }) => manifest.name === name)!
  const [create, kit] = [named('create-livewright'), named(SKILL_KIT)]
  const compiled = compilePackages()
  const contents = new Map([
    [create, await createPackage(create, kit, compiled)],
    [kit, packedFiles(kit, compiled)]
  ])
  mkdirSync(folder, { recursive: true })
  return [...contents].map(([each, files]) => {
    const path = join(folder, `${tarballStem(each)}.tgz`)
    writeFileSync(path, tarball(files))
    return path
  })
}

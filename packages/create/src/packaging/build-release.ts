import { isUtf8 } from 'node:buffer'
import { createHash } from 'node:crypto'
import type { Release, ReleaseFile, ReleaseFiles } from '../release.ts'
import { lockFile } from './lock-file.ts'
import { packedFiles, tarball, tarballStem } from './packages.ts'
import { projectManifests, type Vendored } from './project-manifest.ts'
import { blankFiles, isBundled, trackerFiles } from './template.ts'
import { jsonFile, readFiles, rootManifest, workspacePackages, type File, type Files } from './workspace.ts'

const sha256 = (content: string | Buffer): string => createHash('sha256').update(content).digest('hex')

function vendorPackages(compiled: Files): { vendor: Files; vendored: Vendored[] } {
  const vendor = readFiles('LICENSE', () => 'vendor/LICENSE')
  const vendored = workspacePackages()
    .filter(({ manifest }) => manifest.name.startsWith('@livewright/'))
    .map((each) => {
      const bytes = tarball(packedFiles(each, compiled))
      // With the hash in the name, no cache can mistake one build of a version for another.
      const path = `vendor/${tarballStem(each)}-${sha256(bytes).slice(0, 8)}.tgz`
      vendor.set(path, { bytes })
      return { ...each, spec: `file:${path}` }
    })
  return { vendor, vendored }
}

function encode({ bytes, executable }: File): ReleaseFile {
  const stored: ReleaseFile = isUtf8(bytes)
    ? { content: bytes.toString() }
    : { content: bytes.toString('base64'), encoding: 'base64' }
  return executable ? { ...stored, executable } : stored
}

function encodeAll(files: Iterable<[string, File]>): ReleaseFiles {
  return Object.fromEntries([...files].map(([path, file]) => [path, encode(file)]))
}

/** What `livewright upgrade` compares a project with, to tell the user's edits from what the release brought. */
function upgradeRecord(files: Files, bundled: readonly string[]): File {
  const fingerprint = ({ bytes }: File): string =>
    sha256(isUtf8(bytes) ? bytes.toString().replaceAll('\r\n', '\n') : bytes)
  const { name, version, ...manifest } = JSON.parse(files.get('package.json')!.bytes.toString()) as typeof rootManifest
  const hashes = Object.fromEntries(bundled.map((path) => [path, fingerprint(files.get(path)!)]))
  return jsonFile({ format: 1, version: rootManifest.version, manifest, files: hashes })
}

export async function buildRelease(compiled: Files, signal?: AbortSignal): Promise<Release> {
  const { vendor, vendored } = vendorPackages(compiled)
  const tracker = await trackerFiles()
  const blank = await blankFiles(tracker, signal)
  const install: Files = new Map([...vendor, ...projectManifests(tracker, vendored)])

  const isShared = ([path]: [string, File]): boolean => tracker.get(path) === blank.get(path)
  const files: Files = new Map([...[...tracker].filter(isShared), ...install])
  files.set('pnpm-lock.yaml', await lockFile(install, signal))
  const bundled = [...[...files.keys()].filter(isBundled), 'pnpm-lock.yaml']
  files.set('vendor/livewright.json', upgradeRecord(files, bundled))

  const ownFiles = (template: Files): ReleaseFiles => encodeAll([...template].filter((entry) => !isShared(entry)))
  const templates = { tracker: ownFiles(tracker), blank: ownFiles(blank) }
  return { format: 1, version: rootManifest.version, files: encodeAll(files), bundled, templates }
}

export const templates = ['tracker', 'blank'] as const
export type Template = (typeof templates)[number]

export interface ReleaseFile {
  readonly content: string
  /** Text is stored as it is. */
  readonly encoding?: 'base64'
  readonly executable?: true
}

/** By path from the project's root, with forward slashes. */
export type ReleaseFiles = Record<string, ReleaseFile>

/**
 * `release.json` in the tarball. It is one file, because npm drops or renames some of a template's own, `.gitignore`
 * among them. The `livewright upgrade` of every earlier version reads `format`, `version`, `files` and `bundled`.
 */
export interface Release {
  readonly format: 1
  readonly version: string
  /** What every project gets. */
  readonly files: ReleaseFiles
  /** Those of `files` that an upgrade replaces, unless the user has edited them. */
  readonly bundled: readonly string[]
  readonly templates: Record<Template, ReleaseFiles>
}

/** Stand for the project's name in the templates. The title is long, so that no line needs wrapping for a real one. */
export const NAME_MARK = '__PROJECT_NAME__'
export const TITLE_MARK = `__PROJECT_TITLE${'_'.repeat(120)}`

export function bytesOf({ content, encoding }: ReleaseFile): Buffer {
  return Buffer.from(content, encoding)
}

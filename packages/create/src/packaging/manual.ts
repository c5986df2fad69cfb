import { posix } from 'node:path'

const REPOSITORY_ONLY = /<!-- repository only -->.*?<!-- end repository only -->\n?/gs
const CODE_OR_LINK = /^(`{3,})[^]*?^\1|`[^`\n]*`|!?\[((?:[^[\]`]|`[^`]*`)*)\]\(([^)\s#:]+)(#[^)\s]*)?\)/gm

/** Where a file of the repository lies in a project. */
export function placeInProject(path: string): string {
  return path.replace(/^packages\/skill-kit\/(docs\/|(?=README\.md$))/, 'docs/skill-kit/')
}

/** The Markdown file at `path` as a project gets it. A link to something that is not there becomes its text. */
export function markdownForProject(path: string, text: string, exists: (place: string) => boolean): string {
  const from = posix.dirname(placeInProject(path))
  return text
    .replace(REPOSITORY_ONLY, '')
    .replace(CODE_OR_LINK, (whole: string, _fence, label?: string, target?: string, anchor: string = '') => {
      if (label === undefined || target === undefined) return whole
      const place = placeInProject(posix.join(posix.dirname(path), target))
      if (!exists(place)) return label
      return `${whole.startsWith('!') ? '!' : ''}[${label}](${posix.relative(from, place)}${anchor})`
    })
}

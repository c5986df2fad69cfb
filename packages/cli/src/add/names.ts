import { CliError } from '../cli-error.ts'

export const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)
export const uncapitalize = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1)

/** The words of `blogPost`, `BlogPost`, `blog-post` or `blog post`, in lower case. */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/([a-z\d])([A-Z])/g, '$1 $2').replace(/([A-Z])([A-Z][a-z])/g, '$1 $2')
  return spaced
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean)
}

export function camelCase(name: string): string {
  return uncapitalize(wordsOf(name).map(capitalize).join(''))
}

/** A name becomes an identifier, a table and a file, so it is held to what suits all three. */
export function requireName(kind: 'service' | 'model', given: string): string {
  if (/^[A-Za-z][A-Za-z\d]*([ _-][A-Za-z\d]+)*$/.test(given)) {
    const joined = given.split(/[ _-]/).map(capitalize).join('')
    return kind === 'model' ? joined : uncapitalize(joined)
  }
  const example = kind === 'model' ? 'BlogPost' : 'blog'
  throw new CliError(
    `${JSON.stringify(given)} cannot name a ${kind}. Start with a letter, and use only A to Z and digits: ${example}.`
  )
}

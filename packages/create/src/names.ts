const PACKAGE_NAME = /^(@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*$/
const RESERVED = ['node_modules', 'favicon.ico']
const MAX_LENGTH = 214
const MAX_TITLE_LENGTH = 60

/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = { ł: 'l', ø: 'o', đ: 'd', ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th', ı: 'i' }

function isValid(name: string): boolean {
  return PACKAGE_NAME.test(name) && name.length <= MAX_LENGTH && !RESERVED.includes(name)
}

/** The nearest valid package name. */
export function suggestName(text: string): string {
  if (isValid(text)) return text
  const plain = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/\P{ASCII}/gu, (letter) => PLAIN_LETTERS[letter] ?? letter)
  const words = plain.slice(0, MAX_LENGTH).match(/[a-z\d]+/g)
  return words?.join('-') ?? 'my-app'
}

/** Undefined for a valid name. */
export function nameProblem(name: string): string | undefined {
  if (isValid(name)) return undefined
  const rule = 'npm takes lowercase letters, digits and hyphens'
  return `${JSON.stringify(name)} cannot name a package: ${rule}. Try "${suggestName(name)}".`
}

/** `@team/book-club` gives "Book club". It has only letters, digits and spaces, so no kind of file needs it escaped. */
export function titleOf(name: string): string {
  const words = name.replace(/^@.*\//, '').match(/[a-z\d]+/g) ?? []
  const text = words.join(' ').slice(0, MAX_TITLE_LENGTH).trim()
  return text.charAt(0).toUpperCase() + text.slice(1)
}

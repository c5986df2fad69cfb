import pluralize from 'pluralize'

export function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1)
}

export function uncapitalize(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1)
}

export function plural(name: string): string {
  return pluralize(name)
}

/** `['article', 'author']` gives `ArticleAndAuthor`. */
export function joinNames(names: readonly string[]): string {
  return names
    .flatMap((name) => name.split('.'))
    .map(capitalize)
    .join('And')
}

/** Every selection of one or more, each in the given order. */
export function combinations<T>(items: readonly T[]): T[][] {
  return items.reduce<T[][]>((found, item) => [...found, [item], ...found.map((some) => [...some, item])], [])
}

/** The options of the `Intl` formatters, as `resolvedOptions()` gives them. */
export interface IntlSettings {
  readonly language: string
  readonly currency: string | undefined
  readonly dateTime: Intl.DateTimeFormatOptions & { readonly locale?: string }
  readonly number: Intl.NumberFormatOptions & { readonly locale?: string }
  readonly list: Intl.ListFormatOptions & { readonly locale?: string }
  readonly plural: Intl.PluralRulesOptions & { readonly locale?: string }
  readonly relativeTime: Intl.RelativeTimeFormatOptions & { readonly locale?: string }
}

export function browserSettings(): Omit<IntlSettings, 'currency'> {
  return {
    language: navigator.language,
    dateTime: new Intl.DateTimeFormat().resolvedOptions() as IntlSettings['dateTime'],
    number: new Intl.NumberFormat().resolvedOptions(),
    list: new Intl.ListFormat().resolvedOptions(),
    plural: new Intl.PluralRules().resolvedOptions(),
    relativeTime: new Intl.RelativeTimeFormat().resolvedOptions()
  }
}

/** What both sides can agree on before the browser has spoken. */
export function neutralSettings(language: string): Omit<IntlSettings, 'currency'> {
  return { language, dateTime: { timeZone: 'UTC' }, number: {}, list: {}, plural: {}, relativeTime: {} }
}

/** Stored settings came from a client, and one that `Intl` rejects must not break every page of that visitor. */
export function isUsable(language: unknown, timeZone?: unknown): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat(language as string, { timeZone: timeZone as string }))
  } catch {
    return false
  }
}

/** The date whose local fields, such as `getHours()`, read as a clock in `timeZone` does at `date`. */
export function shiftToZone(date: Date, timeZone: string | undefined): Date {
  if (Number.isNaN(date.getTime()) || timeZone === new Intl.DateTimeFormat().resolvedOptions().timeZone) return date
  const numeric = {
    year: 'numeric',
    month: 'numeric',
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric'
  } as const
  const parts = new Intl.DateTimeFormat('en-US', { ...numeric, hourCycle: 'h23', timeZone }).formatToParts(date)
  const read = (type: string): number => Number(parts.find((part) => part.type === type)?.value)
  return new Date(
    read('year'),
    read('month') - 1,
    read('day'),
    read('hour'),
    read('minute'),
    read('second'),
    date.getMilliseconds()
  )
}

/** The first of the `wanted` tags that is `available`, as it is or without its region. */
export function matchLanguage(
  wanted: readonly (string | undefined)[],
  available: readonly string[]
): string | undefined {
  const find = (tag: string | undefined): string | undefined =>
    available.find((it) => it.toLowerCase() === tag?.toLowerCase())
  return wanted.map((tag) => find(tag) ?? find(tag?.split('-')[0])).find(Boolean)
}

/** The tags of an Accept-Language header, best first. */
export function acceptedLanguages(header = ''): string[] {
  const weighted = header.split(',', 20).map((item) => {
    const [tag = '', quality = 'q=1'] = item.split(';').map((part) => part.trim())
    return { tag, weight: Number(quality.slice(2)) }
  })
  return weighted
    .filter(({ tag, weight }) => weight > 0 && isUsable(tag))
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag)
}

interface Messages {
  [key: string]: string | Messages
}

function merge(into: Messages, more: Messages): void {
  for (const [key, value] of Object.entries(more)) {
    if (typeof value === 'string') into[key] = value
    else merge((into[key] ??= {}) as Messages, value)
  }
}

const files = import.meta.glob<Messages>(['../locales/*.json', './*/locales/*.json'], {
  eager: true,
  import: 'default'
})

/** All locale files, merged by their name: `pl.json` adds to `messages.pl`. */
export const messages: Record<string, Messages> = {}

for (const [file, content] of Object.entries(files)) merge(messages, { [/([^/]+)\.json$/.exec(file)![1]!]: content })

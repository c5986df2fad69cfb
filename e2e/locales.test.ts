import assert from 'node:assert/strict'
import { globSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { test } from 'node:test'

const front = join(import.meta.dirname, '../front')
const files = globSync(['locales/*.json', 'src/*/locales/*.json'], { cwd: front })

/** Each message as its dotted key, followed by the blanks that it fills in. */
function outline(messages: object, prefix = ''): string[] {
  return Object.entries(messages).flatMap(([key, value]: [string, string | object]) =>
    typeof value === 'string'
      ? [prefix + key, ...new Set(value.match(/\{\w+\}/g)?.sort())].join(' ')
      : outline(value, `${prefix}${key}.`)
  )
}

function outlineOf(file: string): string[] {
  return outline(JSON.parse(readFileSync(join(front, file), 'utf8')) as object).sort()
}

for (const folder of new Set(files.map((file) => dirname(file)))) {
  test(`every language in front/${folder} has the same keys and blanks`, () => {
    const [first, ...others] = [...new Set(files.map((file) => join(folder, basename(file))))]
    for (const other of others) assert.deepEqual(outlineOf(other), outlineOf(first!))
  })
}

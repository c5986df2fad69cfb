import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'
import { CliError } from '../cli-error.ts'
import { shown, type Draft } from './draft.ts'
import { camelCase, capitalize, wordsOf } from './names.ts'
import { appendItem, findAll } from './source-edits.ts'

const SEGMENT = /^([A-Za-z\d]+(-[A-Za-z\d]+)*|\[[A-Za-z][A-Za-z\d]*\])$/

const framedPage = (key: string, frame: string): string => `<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import PageFrame from '${frame}'

const { t } = useI18n()
</script>

<template>
  <PageFrame :title="t('${key}.title')" />
</template>
`

const plainPage = (key: string): string => `<script setup lang="ts">
import { useHead } from '@unhead/vue'
import { useI18n } from 'vue-i18n'

const { t } = useI18n()
useHead({ title: () => t('${key}.title') })
</script>

<template>
  <div class="mx-auto flex max-w-2xl flex-col gap-6 px-4 py-8">
    <h1 class="text-2xl font-semibold">{{ t('${key}.title') }}</h1>
  </div>
</template>
`

const testFile = (route: string, title: string): string => `import assert from 'node:assert/strict'
import { test } from 'node:test'
import { e2eSuite } from './e2eSuite.ts'
import { withBrowser } from './withBrowser.ts'

e2eSuite('${route}', () => {
  test('the page shows its heading', () =>
    withBrowser(async (_page, { open }) => {
      const page = await open('/${route.replace(/\[\w+\]/g, 'example')}')
      assert.equal(await page.getByRole('heading', { level: 1 }).textContent(), '${title}')
    }))
})
`

/** In the shell's frame, if the app still has that. */
function pageText(key: string, file: string, front: string): string {
  const frame = join(front, 'src/components/PageFrame.vue')
  return existsSync(frame) ? framedPage(key, relative(dirname(file), frame).replaceAll('\\', '/')) : plainPage(key)
}

function withTitle(text: string, file: string, key: string, title: string): string {
  let known: unknown
  try {
    known = JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch (cause) {
    throw new CliError(`${shown(file)} is not JSON: ${(cause as Error).message}.`, { cause })
  }
  const [messages] = findAll(ts.parseJsonText(file, text), ts.isObjectLiteralExpression)
  if (!messages) throw new CliError(`${shown(file)} must hold an object of messages.`)
  if (Object.hasOwn(known as object, key))
    throw new CliError(`${shown(file)} has "${key}" already. Choose another name.`)
  return appendItem(text, messages, `"${key}": { "title": "${title}" }`)
}

/** `given` is the page's file below `pages/`, such as `about` or `notes/[note]`. Gives the page's address. */
export function addPage(draft: Draft, given: string, front: string): string {
  const segments = given.replace(/^\/|(\/index)?(\.vue)?$/g, '').split('/')
  if (!segments.every((segment) => SEGMENT.test(segment))) {
    const examples = 'about, notes/archive or "notes/[note]"'
    throw new CliError(`${JSON.stringify(given)} cannot name a page. Use letters, digits and hyphens: ${examples}.`)
  }
  const pages = join(front, 'src/pages')
  if (!existsSync(pages)) throw new CliError(`There is no ${shown(pages)}. Name the front end's folder with --front.`)
  const route = segments.join('/')
  // The router makes `notes.vue` the frame of everything in `notes/`.
  const frame = segments
    .slice(1)
    .map((_, at) => `${join(pages, ...segments.slice(0, at + 1))}.vue`)
    .find((file) => existsSync(file) && !/<router-?view/i.test(readFileSync(file, 'utf8')))
  if (frame) {
    const moved = shown(frame).replace(/\.vue$/, '/index.vue')
    throw new CliError(`${shown(frame)} would be shown in place of the new page. Move it to ${moved}, and try again.`)
  }

  const key = `${camelCase(route)}Page`
  const title = capitalize(wordsOf(segments.at(-1)!).join(' '))
  const hasSubpages = existsSync(join(pages, route))
  const page = join(pages, hasSubpages ? `${route}/index.vue` : `${route}.vue`)
  draft.create(page, pageText(key, page, front))
  draft.create(join(front, '../e2e', `${key}.test.ts`), testFile(route, title))
  const locales = join(front, 'locales')
  for (const name of existsSync(locales) ? readdirSync(locales).filter((file) => file.endsWith('.json')) : []) {
    draft.edit(join(locales, name), (text) => withTitle(text, join(locales, name), key, title))
  }
  return `/${route}`
}

import { join } from 'node:path'
import { Linter } from 'eslint'
import typescript from 'typescript-eslint'
import { describe, expect, test } from 'vitest'
import vueParser from 'vue-eslint-parser'
import { livewrightRules } from '../src/index.ts'

const cwd = join(import.meta.dirname, 'fixtures')
const config = [
  { files: ['**/*.ts'], languageOptions: { parser: typescript.parser } },
  { files: ['**/*.vue'], languageOptions: { parser: vueParser, parserOptions: { parser: typescript.parser } } },
  ...livewrightRules
]

/** In `code`, « and » surround each place that must be reported. */
function check(rule, file, code) {
  const plain = code.replace(/[«»]/g, '')
  const lines = plain.split('\n')
  const offset = (line, column) => lines.slice(0, line - 1).join('\n').length + (line > 1 ? 1 : 0) + column - 1
  const found = new Linter({ cwd }).verify(plain, config, join(cwd, file)).map((message) => {
    if (message.fatal) throw new Error(message.message)
    return [
      message.ruleId,
      plain.slice(offset(message.line, message.column), offset(message.endLine, message.endColumn))
    ]
  })
  expect(found).toEqual([...code.matchAll(/«(.*?)»/g)].map(([, text]) => [`livewright/${rule}`, text]))
}

function component(script, template = '<p />') {
  const imports = "import { usePath, useActions, path as pathOf } from '@live-change/vue3-ssr'"
  return `<script setup lang="ts">\n${imports}\n${script}\n</script>\n<template>${template}</template>`
}

describe('no-write-outside-event', () => {
  const header = `import Tag, { Post, Secret, Cache, Label } from '../models.ts'
    const Note = definition.model({ name: 'Note' })
    const Token = definition.model({ name: 'Token', eventSourced: false })\n`
  const action = (body) => `definition.action({ name: 'a', async execute() { ${body} } })`

  test.for([
    action('await «Note.create({ id })»'),
    action('const row = await «Note.update(id, {})»'),
    action('await Promise.all(ids.map((id) => «Note.delete(id)»))'),
    action('«Post.rangeDelete({})»; «Label.indexRangeDelete("i")»; «Tag.create({})»'),
    action('Token.create({}); Secret.create({}); Cache.delete(id); Object.create(null); Note.get(id)'),
    action('const Note = new Map(); Note.delete(id)'),
    `import { Article, Post as P, Secret as S } from '../barrel.js'\n${action('«Article.delete(1)»; «P.delete(1)»; S.delete(1)')}`,
    `import { User } from '@live-change/user-service'\n${action('«User.update(1, {})»')}`,
    `import { Gone } from './gone.ts'\n${action('Gone.delete(1)')}`,
    'definition.trigger({ name: "t", execute: () => «Note.delete(id)» })',
    'definition.afterStart(() => «Note.create({})»)',
    'await «Note.create({})»',
    `function save() { return «Note.create({})» }\nconst again = () => save()\n${action('again()')}`,
    'const save = () => «Note.create({})»\ndefinition.action({ name: "a", execute: save })',
    'definition.event({ name: "e", execute: ({ ids }) => Promise.all(ids.map((id) => Note.delete(id))) })',
    'function save() { save(); return Note.create({}) }\ndefinition.event({ name: "e", execute: save })',
    'const saved = { name: "e", execute: () => Note.create({}) }\ndefinition.event(saved)',
    'export function save() { return Note.create({}) }',
    'definition.migration({ name: "m", model: Note, each: (row) => Note.update(row.id, {}) })'
  ])('%s', (code) => {
    for (const ending of ['ts', 'js']) check('no-write-outside-event', `services/note.${ending}`, header + code)
  })

  test('a test may write its own rows', () => {
    check('no-write-outside-event', 'services/note.test.ts', `${header}await Note.create({})`)
  })
})

describe('no-composable-in-getter', () => {
  test.for([
    ['const a = computed(() => «usePath()».blog.posts())'],
    ['const a = await live(() => «pathOf()».blog.posts())'],
    ['const a = computed({ get() { return «usePath()».blog.posts() } })'],
    ['const a = computed(() => ids.map((id) => «usePath()».blog.post({ id })))'],
    ['watch([() => «usePath()»], () => «useActions()»)'],
    ['function posts() { return «usePath()».blog.posts() }\nconst a = computed(() => posts())'],
    ['const a = await rangeBuckets((range) => «usePath()».blog.posts(range))'],
    ['const save = () => «useActions()».blog.save()', '<button @click="save" />'],
    ['', '<RangeViewer :path-function="(range) => «usePath()».blog.posts(range)" />'],
    ['const path = usePath()\nconst a = computed(() => path.blog.posts())'],
    ['const a = await live(usePath().blog.posts())'],
    ['const a = computed(() => usePath(appContext).blog.posts())'],
    ['function usePosts() { return live(usePath().blog.posts()) }\nconst posts = await usePosts()'],
    ['const a = computed((usePath) => usePath())']
  ])('%s %s', ([script, template]) => check('no-composable-in-getter', 'front/A.vue', component(script, template)))
})

describe('no-placeholder-branch', () => {
  test.for([
    'p.with((c) => («c.kind» === "reply" ? a : b))',
    'p.with((c) => { if («c.author») return a })',
    'p.with((c) => «c.author» && user({ user: c.author }))',
    'p.with((c) => user({ user: «c.a?.b» ?? "none" }))',
    'p.with((c) => user({ user: `user_${«c.author»}`, n: «c.n» + 1, s: String(«c.s») }))',
    'p.with(({ kind }) => { switch («kind») {} })',
    'p.with((c) => { const { kind } = c; const k = kind; return !«k» })',
    'p.with((c) => paths[«c.kind»]({ tags: «c.tags.map»(f) }))',
    'p.with((c) => a, (d) => («d.x» ? a : b))',
    'p.action("remove", (c) => remove({ id: «c.to» || «c.id» }))',
    'const by = (c) => («c.author» ? a : b)\np.with(by)',
    'p.with((c) => user({ user: c.author.$nonEmpty(), c }).bind("by"))',
    'p.with((c) => c.kind.$switch({ reply: comment({ comment: c.parent }) }).$bind("quoted"))',
    'p.with((c) => (props.full ? user({ user: c.author }) : name({ user: c.author, n: list.find((c) => c.a > 1) })))',
    'list.with(0, (c) => c.a > 1); match(x).with({ a: 1 }, (c) => c.a > 1)'
  ])('%s', (code) => check('no-placeholder-branch', 'front/A.vue', component(code)))

  test('in a template', () => {
    const template = '<RangeViewer :path-function="(range) => posts(range).with((c) => («c.a» ? a : b))" />'
    check('no-placeholder-branch', 'front/A.vue', component('', template))
  })
})

describe('no-cursor-override', () => {
  test.for([
    ['rangeBuckets((r) => posts({ ...r, «gt: from» }))'],
    ['rangeBuckets((r) => posts({ «lte: to», limit: 5, ...r, «reverse: true», «limit: 9» }))'],
    ['const f = (r) => posts({ ...reverseRange(r), «lt» })', '<RangeViewer :pathFunction="f" />'],
    ['function pathFunction(r) { «r.gt» = from; return posts(r) }', '<RangeViewer :path-function />'],
    ['const f = computed(() => (r) => posts({ ...r, «"gte": from» }))'],
    ['function pageOf(range) { const all = { ...range }; «all.lt» ??= to; return posts(all) }'],
    ['', '<RangeViewer :path-function="(r) => posts({ ...r, «gt: from» })" />'],
    ['', '<RangeViewer :path-function="(r) => posts({ month, ...reverseRange(r) })" />'],
    ['rangeBuckets((r) => posts({ ...r, price: { gt: 5 }, from: r.gt }))'],
    ['const widen = (bounds) => ({ ...bounds, gt: 0 })']
  ])('%s %s', ([script, template]) => check('no-cursor-override', 'front/A.vue', component(script, template)))
})

describe('buttons-need-form', () => {
  test.for([
    '<div>«<ActionButtons :action-form-data="form" />»</div>',
    '«<editor-buttons :editor />»',
    '«<Button type="submit" />»',
    '<form>«<EditorButtons :editor />»</form>',
    '<form @submit.prevent="save">«<EditorButtons :editor reset-button />»</form>',
    '<form @submit.prevent="save" @reset.prevent="reset"><div><EditorButtons :editor reset-button /></div></form>',
    '<form v-on="handlers"><ActionButtons /></form>',
    '<command-form><Button type="submit" /></command-form>',
    '<Button type="submit" form="note" /><Button type="button" />'
  ])('%s', (template) => check('buttons-need-form', 'front/A.vue', component('', template)))
})

import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { ServiceDefinition } from '@livewright/framework'
import pluralize from 'pluralize'
import ts from 'typescript'
import { CliError } from '../cli-error.ts'
import { shown, type Draft } from './draft.ts'
import { uncapitalize, wordsOf } from './names.ts'
import { addBelowImports, appendItem, findAll, listOf, parse, propertyOf } from './source-edits.ts'

function listView(model: string): string {
  return pluralize(model) === model ? `myAllUser${model}` : `myUser${pluralize(model)}`
}

const modelFile = (model: string): string => `import definition from './definition.ts'

export const ${model} = definition.model({
  name: '${model}',
  properties: {
    title: { type: String, validation: ['nonEmpty', { name: 'maxLength', length: 200 }] }
  },
  // Each row belongs to the user who made it. This generates ${listView(model)}, createMyUser${model} and their kin.
  userItem: { userReadAccess: () => true, userWriteAccess: () => true }
})
`

function testFile(service: string, model: string): string {
  const noun = wordsOf(model).join(' ')
  return `import { startTestApp } from '@live-change/server/testing'
import { expect, test } from 'vitest'
import service from './index.ts'

test('a new ${noun} shows in the list of its owner, and of nobody else', async () => {
  await using app = await startTestApp([service])
  const [owner, other] = [await app.signUp(), await app.signUp()]
  const list = await owner.watch.${service}.${listView(model)}()

  await owner.actions.${service}.createMyUser${model}({ title: 'First' })

  expect(list.value).toMatchObject([{ title: 'First' }])
  expect(await other.get.${service}.${listView(model)}()).toEqual([])
})

test('each ${noun} needs a title', async () => {
  await using app = await startTestApp([service])
  const owner = await app.signUp()

  const created = owner.actions.${service}.createMyUser${model}({ title: '' })

  await expect(created).rejects.toMatchObject({ properties: { title: 'empty' } })
})
`
}

function usesUserService({ use }: ServiceDefinition, seen = new Set<ServiceDefinition>()): boolean {
  return use.some((used) => used.name === 'user' || (!seen.has(used) && usesUserService(used, seen.add(used))))
}

function withUserService(text: string, file: string): string {
  const [options] = findAll(parse(text), ts.isCallExpression)
    .filter(({ expression }) => expression.getText().endsWith('createServiceDefinition'))
    .map((call) => call.arguments[0])
  const object = options && ts.isObjectLiteralExpression(options) ? options : undefined
  const use = object && propertyOf(object, 'use')
  const list = listOf(use)
  if (!object || (use && !list)) {
    throw new CliError(`Add @live-change/user-service to "use" in ${shown(file)}, and try again.`)
  }
  const edited = list ? appendItem(text, list, 'userService') : appendItem(text, object, 'use: [userService]')
  const line = "import userService from '@live-change/user-service'"
  return text.includes('import userService ') ? edited : addBelowImports(edited, line)
}

/** The services that live in a folder of the app, and not in a package. */
export function ownServices(folder: string, all: readonly ServiceDefinition[]): ServiceDefinition[] {
  return all.filter(({ name }) => existsSync(join(folder, name, 'definition.ts')))
}

export function addModel(draft: Draft, model: string, service: ServiceDefinition, services: string): void {
  const twin = Object.keys(service.models).find((name) => name.toLowerCase() === model.toLowerCase())
  if (twin) throw new CliError(`Service ${service.name} has a model "${twin}" already. Choose another name.`)
  const folder = join(services, service.name)
  const stem = uncapitalize(model)
  // The service's own test has this name when a model is called after its service.
  const testStem = stem === service.name ? `${stem}Model` : stem

  draft.create(join(folder, `${stem}.ts`), modelFile(model))
  draft.create(join(folder, `${testStem}.test.ts`), testFile(service.name, model))
  draft.edit(join(folder, 'index.ts'), (text) => addBelowImports(text, `import './${stem}.ts'`))
  const definition = join(folder, 'definition.ts')
  if (!usesUserService(service)) draft.edit(definition, (text) => withUserService(text, definition))
}

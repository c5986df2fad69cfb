import { existsSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import type { ServiceDefinition } from '@livewright/framework'
import ts from 'typescript'
import { CliError } from '../cli-error.ts'
import { shown, type Draft } from './draft.ts'
import { addBelowImports, appendItem, findAll, listOf, parse, propertyOf } from './source-edits.ts'

const definitionFile = (name: string): string => `import { app } from '@live-change/framework'
import relationsPlugin from '@live-change/relations-plugin'
import userService from '@live-change/user-service'

export default app.createServiceDefinition({ name: '${name}', use: [relationsPlugin, userService] })
`

const INDEX_FILE = `import definition from './definition.ts'

export default definition
`

const testFile = (name: string): string => `import { startTestApp } from '@live-change/server/testing'
import { expect, test } from 'vitest'
import service from './index.ts'

test('${name} starts by itself, with no warning', async () => {
  await using app = await startTestApp([service])

  expect(app.logs.filter(({ level }) => level === 'warn' || level === 'error')).toEqual([])
})
`

function withEntry(text: string, file: string, name: string): string {
  const source = parse(text)
  const lists = findAll(source, ts.isObjectLiteralExpression).flatMap(
    (found) => listOf(propertyOf(found, 'services')) ?? []
  )
  if (!lists[0] || lists.some((list) => list.pos > lists[0]!.end)) {
    throw new CliError(`${shown(file)} must have one "services: [...]" list for the new service to go into.`)
  }
  const modules = findAll(source, ts.isNamespaceImport).find(({ parent }) =>
    parent.parent.moduleSpecifier.getText().includes('/services.list')
  )
  // An entry without a module is looked up in services.list.
  return appendItem(text, lists[0], `{ name: '${name}'${modules ? `, module: ${modules.name.text}.${name}` : ''} }`)
}

export function addService(draft: Draft, name: string, configFile: string, all: readonly ServiceDefinition[]): void {
  const twin = all.find((service) => service.name.toLowerCase() === name.toLowerCase())
  if (twin) throw new CliError(`The app has a service "${twin.name}" already. Choose another name.`)
  const services = dirname(configFile)
  const folder = join(services, name)
  if (existsSync(folder)) throw new CliError(`${shown(folder)} exists already. Choose another name.`)

  draft.create(join(folder, 'definition.ts'), definitionFile(name))
  draft.create(join(folder, 'index.ts'), INDEX_FILE)
  draft.create(join(folder, `${name}.test.ts`), testFile(name))
  draft.edit(join(services, `services.list${extname(configFile)}`), (text) =>
    addBelowImports(text, `export { default as ${name} } from './${name}/index.ts'`)
  )
  draft.edit(configFile, (text) => withEntry(text, configFile, name))
}

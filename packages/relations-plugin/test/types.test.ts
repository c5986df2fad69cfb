import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

test('rows are typed with the fields of their relations, and a wrong form does not compile', () => {
  const file = join(import.meta.dirname, 'fixtures/typed.ts')
  const root = join(import.meta.dirname, '../../..')
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile)
  const program = ts.createProgram(
    [file],
    ts.parseJsonConfigFileContent(config, ts.sys, root, {}, join(root, 'tsconfig.base.json')).options
  )
  const source = program.getSourceFile(file)
  const lines = readFileSync(file, 'utf8').split('\n')

  const refused = program
    .getSemanticDiagnostics(source)
    .map(({ start }) => lines[source.getLineAndCharacterOfPosition(start).line])

  expect(refused).toEqual(lines.filter((line) => line.endsWith('// wrong')))
})

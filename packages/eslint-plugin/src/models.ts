import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { importOf, variableAt, type Imported } from './names.ts'
import { calledName, keyOf, unwrap, type Node } from './syntax.ts'

type Context = Readonly<TSESLint.RuleContext<string, []>>

interface Parser {
  parse?(text: string, options: object): TSESTree.Program
  parseForESLint?(text: string, options: object): { ast: TSESTree.Program }
}

function definesLoggedModel(value: Node | null | undefined): boolean {
  const call = value && unwrap(value)
  if (call?.type !== 'CallExpression' || calledName(call) !== 'model' || !call.arguments[0]) return false
  const options = unwrap(call.arguments[0])
  if (options.type !== 'ObjectExpression') return true
  const flag = options.properties.find((property) => keyOf(property) === 'eventSourced')
  return !(flag?.type === 'Property' && flag.value.type === 'Literal' && flag.value.value === false)
}

/** A file that is missing or broken has no statements here: other checks report that. */
function statementsOf(context: Context, file: string): TSESTree.ProgramStatement[] {
  const parser = context.languageOptions.parser as Parser
  const options = { filePath: file, sourceType: 'module', ecmaVersion: 'latest', range: true }
  for (const candidate of [file, file.replace(/\.js$/, '.ts')]) {
    try {
      const text = readFileSync(candidate, 'utf8')
      return (parser.parseForESLint?.(text, options).ast ?? parser.parse?.(text, options))?.body ?? []
    } catch {
      continue
    }
  }
  return []
}

function importsLoggedModel(context: Context, importer: string, wanted: Imported, seen = new Set<string>()): boolean {
  if (!wanted.from.startsWith('.')) return /^@live-change\/.*-service$/.test(wanted.from) && /^[A-Z]/.test(wanted.name)
  const file = resolve(dirname(importer), wanted.from)
  if (seen.has(file)) return false
  const follow = (name: string, from: string): boolean =>
    importsLoggedModel(context, file, { name, from }, new Set(seen).add(file))
  const nameOf = (node: Node): unknown => (node.type === 'Identifier' ? node.name : undefined)

  const statements = statementsOf(context, file)
  const declares = (name: unknown): boolean =>
    statements
      .map((statement) => (statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement))
      .flatMap((statement) => (statement?.type === 'VariableDeclaration' ? [...statement.declarations] : []))
      .some(({ id, init }) => nameOf(id) === name && definesLoggedModel(init))

  return statements.some((statement) => {
    if (statement.type === 'ExportAllDeclaration') return follow(wanted.name, statement.source.value)
    if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement
      return wanted.name === 'default' && (definesLoggedModel(declaration) || declares(nameOf(declaration)))
    }
    if (statement.type !== 'ExportNamedDeclaration') return false
    if (statement.declaration) return declares(wanted.name)
    const local = statement.specifiers.find(({ exported }) => nameOf(exported) === wanted.name)?.local
    if (!local) return false
    return statement.source ? follow(String(nameOf(local)), statement.source.value) : declares(nameOf(local))
  })
}

/** Whether `node` names a model whose changes belong in the event log. Relative imports are followed. */
export function isLoggedModel(context: Context, node: Node): boolean {
  if (node.type !== 'Identifier') return false
  const imported = importOf(context.sourceCode, node)
  if (imported) return importsLoggedModel(context, context.filename, imported)
  const declaration = variableAt(context.sourceCode, node, node.name)?.defs[0]?.node
  return declaration?.type === 'VariableDeclarator' && definesLoggedModel(declaration.init)
}

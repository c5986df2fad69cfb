import type { TSESLint } from '@typescript-eslint/utils'
import { ancestors, boundNames, descendants, isFunction, wrapped } from './syntax.ts'
import type { FunctionNode, Node, Source } from './syntax.ts'
import { templateNodes } from './template.ts'

export interface Imported {
  readonly name: string
  readonly from: string
}

/** What `name` means at `node`. A template sees the top level of its script. */
export function variableAt(source: Source, node: Node, name: string): TSESLint.Scope.Variable | undefined {
  const isInTemplate = [...ancestors(node)].some(({ type }) => (type as string) === 'VExpressionContainer')
  const topLevel = source.scopeManager?.scopes.find(({ type }) => type === 'module')
  let scope: TSESLint.Scope.Scope | null | undefined =
    isInTemplate || node.type === 'Program' ? topLevel : source.getScope(node)
  while (scope && !scope.set.has(name)) scope = scope.upper
  return scope?.set.get(name)
}

export function importOf(source: Source, node: Node): Imported | undefined {
  const specifier = node.type === 'Identifier' ? variableAt(source, node, node.name)?.defs[0]?.node : undefined
  if (specifier?.parent?.type !== 'ImportDeclaration') return undefined
  const from = specifier.parent.source.value
  if (specifier.type !== 'ImportSpecifier') return { name: 'default', from }
  return { name: specifier.imported.type === 'Identifier' ? specifier.imported.name : specifier.imported.value, from }
}

function isRead(node: Node): boolean {
  const { parent } = node
  if (parent?.type === 'MemberExpression') return parent.object === node || parent.computed
  if (parent?.type === 'Property') return parent.parent.type === 'ObjectExpression' && parent.value === node
  if (parent?.type === 'VariableDeclarator') return parent.id !== node
  return !(isFunction(parent) && parent.body !== node)
}

/** Where `name` is read in a function. It goes by the text, because a template has no scopes. */
export function readsIn(source: Source, owner: FunctionNode, name: string): Node[] {
  const isShadowed = (node: Node): boolean => {
    for (const ancestor of ancestors(node)) {
      if (ancestor === owner) break
      if (isFunction(ancestor) && ancestor.params.flatMap(boundNames).includes(name)) return true
    }
    return false
  }
  return [...descendants(source, owner.body)].filter(
    (node) => node.type === 'Identifier' && node.name === name && isRead(node) && !isShadowed(node)
  )
}

/** The expressions that stand for a function: the function itself, or each use of its name in this file. */
export function usesOf(source: Source, fn: FunctionNode): Node[] {
  const whole = wrapped(fn)
  const declaration = fn.type === 'FunctionDeclaration' ? fn : whole.parent
  if (declaration?.type !== 'FunctionDeclaration' && declaration?.type !== 'VariableDeclarator') return [whole]
  const [name] = boundNames(declaration.id)
  const variable = name === undefined ? undefined : variableAt(source, declaration.parent, name)
  if (!variable) return []
  const inScript = variable.references
    .map(({ identifier }) => identifier as Node)
    .filter((node) => node !== declaration.id && !node.parent?.type.startsWith('Export'))
  const inTemplate = templateNodes(source).filter(
    (node) => node.type === 'Identifier' && node.name === name && isRead(node)
  )
  return [...inScript, ...(variable.scope.type === 'module' ? inTemplate : [])].map(wrapped)
}

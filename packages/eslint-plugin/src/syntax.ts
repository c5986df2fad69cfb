import type { TSESLint, TSESTree } from '@typescript-eslint/utils'

export type Node = TSESTree.Node
export type FunctionNode = TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression
export type Source = Readonly<TSESLint.SourceCode>
export type Rule<Message extends string> = Omit<TSESLint.RuleModule<Message>, 'defaultOptions'>

const WRAPPERS = new Set(['TSAsExpression', 'TSSatisfiesExpression', 'TSNonNullExpression', 'ChainExpression'])

/** The way to a template's expressions, which the script's parser does not know. */
const TEMPLATE_KEYS: Readonly<Record<string, readonly string[]>> = {
  VElement: ['startTag', 'children'],
  VStartTag: ['attributes'],
  VAttribute: ['value'],
  VExpressionContainer: ['expression'],
  VOnExpression: ['body'],
  VForExpression: ['right']
}

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  return /^(FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/.test(node?.type ?? '')
}

/** The expression inside casts and optional chains. */
export function unwrap(node: Node): Node {
  return WRAPPERS.has(node.type) ? unwrap((node as TSESTree.TSAsExpression).expression) : node
}

/** The expression with the casts and optional chains around it. */
export function wrapped(node: Node): Node {
  return node.parent && WRAPPERS.has(node.parent.type) ? wrapped(node.parent) : node
}

export function* ancestors(node: Node): Generator<Node> {
  for (let current = node.parent; current; current = current.parent) yield current
}

export function* descendants(source: Source, node: Node): Generator<Node> {
  yield node
  for (const key of source.visitorKeys[node.type] ?? TEMPLATE_KEYS[node.type] ?? []) {
    const children = [node[key as keyof Node]].flat() as unknown as (Node | null | undefined)[]
    for (const child of children) if (child) yield* descendants(source, child)
  }
}

/** The name of a property or of a member that is read, unless it is computed at run time. */
export function keyOf(node: Node): string | undefined {
  if (node.type !== 'Property' && node.type !== 'MemberExpression') return undefined
  const key = node.type === 'Property' ? node.key : node.property
  if (key.type === 'Literal') return String(key.value)
  return !node.computed && key.type === 'Identifier' ? key.name : undefined
}

/** `b` for both `a.b()` and `b()`. */
export function calledName(node: Node): string | undefined {
  if (node.type !== 'CallExpression') return undefined
  const callee = unwrap(node.callee)
  return callee.type === 'Identifier' ? callee.name : keyOf(callee)
}

/** The names that a parameter or the left side of a declaration binds. */
export function boundNames(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name]
    case 'AssignmentPattern':
      return boundNames(pattern.left)
    case 'RestElement':
      return boundNames(pattern.argument)
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundNames)
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => boundNames(part.type === 'Property' ? part.value : part))
    default:
      return []
  }
}

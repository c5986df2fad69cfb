import { usesOf } from './names.ts'
import { calledName, keyOf, type FunctionNode, type Node, type Source } from './syntax.ts'
import { boundTo } from './template.ts'

/** Whether this expression is handed to a paged list, which calls it with the range of each page. */
export function isGivenAsPathFunction(use: Node): boolean {
  const { parent } = use
  if (parent?.type === 'CallExpression') return calledName(parent) === 'rangeBuckets' && parent.arguments[0] === use
  // A computed function, whose change starts the list afresh.
  if (parent?.type === 'ArrowFunctionExpression' && calledName(parent.parent) === 'computed') return true
  return boundTo(use) === ':pathfunction' || (parent !== undefined && keyOf(parent) === 'pathFunction')
}

/** One that only another file hands to a list is known by its parameter. */
export function isPathFunction(source: Source, fn: FunctionNode): boolean {
  const [first] = fn.params
  return (first?.type === 'Identifier' && first.name === 'range') || usesOf(source, fn).some(isGivenAsPathFunction)
}

import { isLoggedModel } from '../models.ts'
import { usesOf } from '../names.ts'
import { ancestors, calledName, isFunction, keyOf, unwrap, type Node, type Rule, type Source } from '../syntax.ts'

const WRITES = new Set(['create', 'update', 'delete', 'rangeDelete', 'indexRangeDelete'])
/** The engine lets these write directly too. `model` holds function indexes. */
const MAY_WRITE = new Set(['event', 'migration', 'index', 'model'])
const MAY_NOT_WRITE = new Set(['action', 'trigger', 'view', 'worker', 'endpoint', 'authenticator'])

/** A helper is judged by its callers in this file. One that only other files call gets the benefit of the doubt. */
function runsOutsideEvent(source: Source, node: Node, seen = new Set<Node>()): boolean {
  for (const ancestor of ancestors(node)) {
    if (ancestor.type === 'CallExpression' && ancestor.callee.type === 'MemberExpression') {
      const kind = calledName(ancestor) ?? ''
      const isDefinition = ancestor.arguments[0]?.type === 'ObjectExpression'
      if (isDefinition && MAY_WRITE.has(kind)) return false
      if (isDefinition && MAY_NOT_WRITE.has(kind)) return true
    }
    if (!isFunction(ancestor)) continue
    if (seen.has(ancestor)) return false
    const uses = usesOf(source, ancestor)
    if (uses.length === 1 && unwrap(uses[0]!) === ancestor) continue
    return uses.some((use) => runsOutsideEvent(source, use, new Set(seen).add(ancestor)))
  }
  // A handler that is kept in a variable, or made by a factory, may still end up in `event`.
  const enclosing = [...ancestors(node)]
  return !(enclosing.some(isFunction) && enclosing.some(({ type }) => type === 'VariableDeclarator'))
}

export const noWriteOutsideEvent: Rule<'outside'> = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      outside:
        '{{write}} is outside an event handler, so the change is missing from the event log. ' +
        'Emit an event, and write the model in its handler.'
    }
  },
  create: (context) => ({
    CallExpression(node) {
      const callee = unwrap(node.callee)
      if (callee.type !== 'MemberExpression' || !WRITES.has(keyOf(callee) ?? '')) return
      if (!runsOutsideEvent(context.sourceCode, node) || !isLoggedModel(context, unwrap(callee.object))) return
      context.report({ node, messageId: 'outside', data: { write: context.sourceCode.getText(callee) } })
    }
  })
}

import { readsIn } from '../names.ts'
import { isPathFunction } from '../path-functions.ts'
import { boundNames, calledName, keyOf, wrapped, type FunctionNode, type Node, type Rule } from '../syntax.ts'
import { everywhere } from '../template.ts'

const BOUNDS = new Set(['gt', 'gte', 'lt', 'lte'])
const CURSOR = new Set([...BOUNDS, 'limit', 'reverse'])

/** `reverseRange(range)` for `range`. */
function wholeRange(read: Node): Node {
  const node = wrapped(read)
  return node.parent && calledName(node.parent) === 'reverseRange' ? wholeRange(node.parent) : node
}

function overrides(range: Node): Node[] {
  const { parent } = range
  if (parent?.type === 'MemberExpression' && CURSOR.has(keyOf(parent) ?? '')) {
    const change = parent.parent
    const isAssigned = change.type === 'AssignmentExpression' && change.left === parent
    return isAssigned || (change.type === 'UnaryExpression' && change.operator === 'delete') ? [parent] : []
  }
  if (parent?.type !== 'SpreadElement' || parent.parent.type !== 'ObjectExpression') return []
  // A bound before the spread is a mistake too: the cursor replaces it on some pages only.
  return parent.parent.properties.filter((property) =>
    (property.range[0] > parent.range[0] ? CURSOR : BOUNDS).has(keyOf(property) ?? '')
  )
}

export const noCursorOverride: Rule<'cursor'> = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      cursor:
        '"{{field}}" is part of the list\'s cursor, and setting it breaks paging. Pass the range on unchanged, ' +
        'or through reverseRange(). To filter, give the view a parameter of its own.'
    }
  },
  create({ sourceCode, report }) {
    return everywhere(sourceCode, {
      ':function'(fn: FunctionNode) {
        if (fn.params[0]?.type !== 'Identifier' || !isPathFunction(sourceCode, fn)) return
        const names = new Set([fn.params[0].name])
        // A name that is added on the way is visited too.
        for (const name of names) {
          for (const range of readsIn(sourceCode, fn, name).map(wholeRange)) {
            for (const node of overrides(range)) report({ node, messageId: 'cursor', data: { field: keyOf(node) } })
            const holder = range.parent?.type === 'SpreadElement' ? range.parent.parent.parent : range.parent
            if (holder?.type === 'VariableDeclarator') boundNames(holder.id).forEach((alias) => names.add(alias))
          }
        }
      }
    })
  }
}

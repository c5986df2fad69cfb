import { readsIn, usesOf } from '../names.ts'
import { boundNames, calledName, isFunction, keyOf, wrapped } from '../syntax.ts'
import type { FunctionNode, Node, Rule, Source } from '../syntax.ts'
import { everywhere } from '../template.ts'

const CONVERSIONS = new Set(['String', 'Number', 'Boolean', 'stringify'])
const COMPUTING = new Set(['LogicalExpression', 'BinaryExpression', 'UnaryExpression', 'TemplateLiteral'])

function isGivenAsLookup(use: Node): boolean {
  const call = use.parent
  if (call?.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return false
  if (calledName(call) === 'action') return call.arguments[1] === use && call.arguments[0]?.type === 'Literal'
  // Arrays and pattern matchers have a `with` too, whose first argument is no function.
  const [first] = call.arguments
  return calledName(call) === 'with' && call.callee !== use && (first === use || isFunction(first))
}

/** `row.a.b` for `row`. */
function wholeField(read: Node): Node {
  const node = wrapped(read)
  const { parent } = node
  if (parent?.type === 'MemberExpression' && parent.object === node) return wholeField(parent)
  const isNonEmpty = parent?.type === 'CallExpression' && parent.callee === node && keyOf(node) === '$nonEmpty'
  return isNonEmpty ? wholeField(parent) : node
}

function needsValue(field: Node): boolean {
  const { parent } = field
  if (!parent) return false
  if (parent.type === 'CallExpression') {
    return parent.callee === field ? keyOf(field) !== '$switch' : CONVERSIONS.has(calledName(parent) ?? '')
  }
  if (parent.type === 'SwitchStatement' || parent.type === 'MemberExpression') return true
  return COMPUTING.has(parent.type) || ('test' in parent && parent.test === field)
}

function misuses(source: Source, lookup: FunctionNode, names: Set<string>): Node[] {
  const found: Node[] = []
  // A name that is added on the way is visited too.
  for (const name of names) {
    for (const field of readsIn(source, lookup, name).map(wholeField)) {
      if (needsValue(field)) found.push(field)
      if (field.parent?.type === 'VariableDeclarator') boundNames(field.parent.id).forEach((alias) => names.add(alias))
    }
  }
  return found
}

export const noPlaceholderBranch: Rule<'placeholder'> = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      placeholder:
        '{{field}} is a placeholder: this callback runs once, before there is data. ' +
        'Pass the field on as it is, or choose with row.kind.$switch({ value: path }).'
    }
  },
  create({ sourceCode, report }) {
    return everywhere(sourceCode, {
      ':function'(lookup: FunctionNode) {
        if (!usesOf(sourceCode, lookup).some(isGivenAsLookup)) return
        for (const node of misuses(sourceCode, lookup, new Set(boundNames(lookup.params[0])))) {
          report({ node, messageId: 'placeholder', data: { field: sourceCode.getText(node) } })
        }
      }
    })
  }
}

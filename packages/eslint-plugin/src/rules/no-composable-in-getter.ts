import { importOf, usesOf } from '../names.ts'
import { isGivenAsPathFunction } from '../path-functions.ts'
import { ancestors, calledName, isFunction, keyOf, type Node, type Rule, type Source } from '../syntax.ts'
import { everywhere } from '../template.ts'

const PACKAGE = /^@live-change\/(vue3-ssr|vue3-components|frontend-base)$/
const COMPOSABLE = /^(use(Path|Views|Actions|Api|Client|Uid)|path|actions|api|client)$/
const TAKES_GETTER = /^(computed|watch(Effect|PostEffect|SyncEffect)?|toRef|live|useLive|useFetch)$/

function isGivenAsGetter(use: Node): boolean {
  const { parent } = use
  if (!parent) return false
  if (parent.type === 'CallExpression' && parent.callee !== use) return TAKES_GETTER.test(calledName(parent) ?? '')
  // computed({ get }) and watch([getter, getter], ...)
  if (parent.type === 'Property') return /^[gs]et$/.test(keyOf(parent) ?? '') && isGivenAsGetter(parent.parent)
  return parent.type === 'ArrayExpression' && isGivenAsGetter(parent)
}

function runsAfterSetup(source: Source, node: Node, seen = new Set<Node>()): boolean {
  const enclosing = [...ancestors(node)]
  if (enclosing.some(({ type }) => (type as string) === 'VExpressionContainer')) return true
  const fn = enclosing.find(isFunction)
  if (!fn || seen.has(fn)) return false
  return usesOf(source, fn).some(
    (use) => isGivenAsGetter(use) || isGivenAsPathFunction(use) || runsAfterSetup(source, use, new Set(seen).add(fn))
  )
}

export const noComposableInGetter: Rule<'late'> = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      late:
        '{{name}}() works only while a component is set up, and this getter or handler runs later. ' +
        'Call it at the top of <script setup>, and use its result here.'
    }
  },
  create: (context) =>
    everywhere(context.sourceCode, {
      CallExpression(node) {
        // With an app context as its argument, it works anywhere.
        if (node.arguments.length > 0) return
        const { name = '', from = '' } = importOf(context.sourceCode, node.callee) ?? {}
        if (!PACKAGE.test(from) || !COMPOSABLE.test(name) || !runsAfterSetup(context.sourceCode, node)) return
        context.report({ node, messageId: 'late', data: { name } })
      }
    })
}

import type { TSESLint } from '@typescript-eslint/utils'
import type { AST } from 'vue-eslint-parser'
import { descendants, type Node, type Source } from './syntax.ts'

/** Every node of a Vue file's template. Other files have none. */
export function templateNodes(source: Source): Node[] {
  const { templateBody } = source.ast as { templateBody?: Node }
  return templateBody ? [...descendants(source, templateBody)] : []
}

/** Visits the script and the template alike. */
export function everywhere(source: Source, listener: TSESLint.RuleListener): TSESLint.RuleListener {
  const { defineTemplateBodyVisitor } = (source.parserServices ?? {}) as {
    defineTemplateBodyVisitor?: (template: object, script: object) => TSESLint.RuleListener
  }
  return defineTemplateBodyVisitor?.(listener, { ...listener }) ?? listener
}

/** One spelling for `ActionButtons` and `action-buttons`. */
export function plainName(name: string): string {
  return name.replaceAll('-', '').toLowerCase()
}

/** `type`, `:pathfunction` or `@submit`. A directive that binds a whole object is `:` or `@`. */
export function attributeName({ key }: AST.VAttribute | AST.VDirective): string {
  if (key.type === 'VIdentifier') return plainName(key.name)
  const argument = key.argument?.type === 'VIdentifier' ? plainName(key.argument.name) : ''
  return ({ bind: ':', on: '@' }[key.name.name] ?? `v-${key.name.name}`) + argument
}

/** The attribute whose whole value is this expression. */
export function boundTo(node: Node): string | undefined {
  const { parent } = node as unknown as AST.Node
  if (parent?.type !== 'VExpressionContainer' || parent.parent.type !== 'VAttribute') return undefined
  return attributeName(parent.parent)
}

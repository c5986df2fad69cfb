import type { AST } from 'vue-eslint-parser'
import type { Node, Rule } from '../syntax.ts'
import { attributeName, everywhere, plainName } from '../template.ts'

const BUTTON_BARS = new Set(['actionbuttons', 'editorbuttons'])
const FORMS = new Set(['form', 'commandform'])

function attributesOf(element: AST.VElement): string[] {
  return element.startTag.attributes.map(attributeName)
}

function isSubmitButton(element: AST.VElement): boolean {
  const type = element.startTag.attributes.find((attribute) => attributeName(attribute) === 'type')?.value
  const namesItsForm = attributesOf(element).some((name) => /^:?form$/.test(name))
  return type?.type === 'VLiteral' && /^(submit|reset)$/.test(type.value) && !namesItsForm
}

function formAround({ parent }: AST.VElement): AST.VElement | undefined {
  if (parent.type !== 'VElement') return undefined
  return FORMS.has(plainName(parent.rawName)) ? parent : formAround(parent)
}

export const buttonsNeedForm: Rule<'noForm' | 'noHandler'> = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      noForm: '<{{name}}> does nothing outside a <form>. Put it in <form @submit.prevent="...">.',
      noHandler: 'The <form> around <{{name}}> has no @{{event}}. Add @{{event}}.prevent="...".'
    }
  },
  create({ sourceCode, report }) {
    return everywhere(sourceCode, {
      VElement(element: AST.VElement) {
        const name = element.rawName
        const isBar = BUTTON_BARS.has(plainName(name))
        if (!isBar && !isSubmitButton(element)) return
        const node = element.startTag as unknown as Node
        const form = formAround(element)
        if (!form) return report({ node, messageId: 'noForm', data: { name } })

        const handlers = attributesOf(form)
        if (!isBar || form.rawName !== 'form' || handlers.includes('@')) return
        const events = attributesOf(element).includes('resetbutton') ? ['submit', 'reset'] : ['submit']
        for (const event of events.filter((wanted) => !handlers.includes(`@${wanted}`))) {
          report({ node, messageId: 'noHandler', data: { name, event } })
        }
      }
    })
  }
}

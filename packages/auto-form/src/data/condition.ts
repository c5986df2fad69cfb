import type { Values } from '@livewright/vue/form-parts'
import jsep from 'jsep'

type Evaluate = (scope: Values) => unknown

const METHODS = new Set(['includes', 'startsWith', 'endsWith', 'trim', 'toLowerCase', 'toUpperCase'])

/** The casts only quiet the compiler: each operator does what JavaScript's does. */
const OPERATORS: Readonly<Record<string, (left: number, right: () => number) => unknown>> = {
  '&&': (a, b) => a && b(),
  '||': (a, b) => a || b(),
  '??': (a, b) => a ?? b(),
  '===': (a, b) => a === b(),
  '!==': (a, b) => a !== b(),
  '==': (a, b) => a == b(),
  '!=': (a, b) => a != b(),
  '<': (a, b) => a < b(),
  '<=': (a, b) => a <= b(),
  '>': (a, b) => a > b(),
  '>=': (a, b) => a >= b(),
  '+': (a, b) => a + b(),
  '-': (a, b) => a - b(),
  '*': (a, b) => a * b(),
  '/': (a, b) => a / b(),
  '%': (a, b) => a % b()
}

const FUNCTION = /^(?:function\s*\w*\s*)?(?:\(\s*(\{\s*props\s*\}|\w+)?\s*\)|(\w+))\s*(?:=>)?\s*([^]*)$/
const BLOCK = /^\{\s*return\b([^]*?);?\s*\}$/

function unsupported(what: string): never {
  throw new SyntaxError(`${what} is not supported`)
}

function member(holder: unknown, name: unknown): unknown {
  return holder != null && Object.hasOwn(holder, String(name)) ? (holder as Values)[String(name)] : undefined
}

function compileCall({ callee, arguments: given }: jsep.CallExpression, parameter: string): Evaluate {
  const args = given.map((argument) => compile(argument, parameter))
  if (callee.name === 'Boolean') return (scope) => Boolean(args[0]?.(scope))
  const { object, property, computed } = callee as jsep.MemberExpression
  const name = String(property?.name)
  if (computed || !METHODS.has(name)) unsupported('This call')
  const target = compile(object, parameter)
  return (scope) => {
    const value = target(scope)
    const method = typeof value === 'string' || Array.isArray(value) ? (value as never)[name] : undefined
    return (
      method &&
      Reflect.apply(
        method,
        value,
        args.map((argument) => argument(scope))
      )
    )
  }
}

function compile(expression: jsep.Expression, parameter: string): Evaluate {
  const node = expression as jsep.CoreExpression
  const part = (inner: jsep.Expression): Evaluate => compile(inner, parameter)
  switch (node.type) {
    case 'Literal':
      return () => node.value
    case 'Identifier':
      if (node.name === 'undefined') return () => undefined
      return node.name === parameter ? (scope) => scope[parameter] : unsupported(`The outer variable ${node.name}`)
    case 'ArrayExpression': {
      const elements = node.elements.map((element) => part(element ?? unsupported('A hole')))
      return (scope) => elements.map((element) => element(scope))
    }
    case 'MemberExpression': {
      const [holder, name] = [part(node.object), node.computed ? part(node.property) : () => node.property.name]
      return (scope) => member(holder(scope), name(scope))
    }
    case 'UnaryExpression': {
      const argument = part(node.argument)
      if (node.operator === '-') return (scope) => -Number(argument(scope))
      return node.operator === '!' ? (scope) => !argument(scope) : unsupported(node.operator)
    }
    case 'BinaryExpression': {
      const [left, right] = [part(node.left), part(node.right)]
      const operator = OPERATORS[node.operator] ?? unsupported(node.operator)
      return (scope) => operator(left(scope) as number, () => right(scope) as number)
    }
    case 'ConditionalExpression': {
      const [test, yes, no] = [part(node.test), part(node.consequent), part(node.alternate)]
      return (scope) => (test(scope) ? yes(scope) : no(scope))
    }
    case 'CallExpression':
      return compileCall(node, parameter)
    default:
      return unsupported('Anything but one expression')
  }
}

function parse(source: string): (props: Values) => unknown {
  const [, inBrackets, bare, body] = FUNCTION.exec(source.trim()) ?? unsupported('This kind of function')
  const parameter = inBrackets ?? bare ?? ''
  const isDestructured = parameter.startsWith('{')
  const evaluate = compile(jsep(BLOCK.exec(body!)?.[1] ?? body!), isDestructured ? 'props' : parameter)
  return (props) => evaluate(isDestructured ? { props } : { [parameter]: { props } })
}

const conditions = new Map<string, ((props: Values) => unknown) | undefined>()

/**
 * Evaluates a property's `if`. Pages forbid `eval`, so its source text is interpreted. Undefined means that it cannot
 * be: such a field is always shown, and its validation is left to the server.
 */
export function evaluateCondition(condition: unknown, props: Readonly<Values>): boolean | undefined {
  if (typeof condition === 'function') return Boolean(condition({ props }))
  const source = String((condition as { function?: unknown }).function)
  if (!conditions.has(source)) {
    try {
      conditions.set(source, parse(source))
    } catch (error) {
      conditions.set(source, undefined)
      console.warn(
        `A form cannot evaluate the condition ${source} (${(error as Error).message}), so its field is always shown. ` +
          "Write it as one expression, such as ({ props }) => props.kind === 'paid'."
      )
    }
  }
  const evaluate = conditions.get(source)
  return evaluate && Boolean(evaluate(props))
}

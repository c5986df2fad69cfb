import { expect, test } from 'vitest'
import { builtInValidators, compileValidation, ruleSettings } from '../src/index.ts'

const factories = { ...builtInValidators, later: () => async (value) => (value === 'taken' ? 'taken' : undefined) }
const getValidator = (rule) => factories[ruleSettings(rule).name](ruleSettings(rule), { getValidator })
const compile = (properties, rules) =>
  compileValidation(properties, { getValidator, rules, isShown: (shown) => shown() })

test.for([
  ['nonEmpty', 'empty', [undefined, null, '', ' \n', [], {}, NaN], [0, false, 'a', [0], new Date(0)]],
  [{ name: 'minLength', length: 2 }, 'tooShort', ['a', [1]], ['', undefined, 'ab']],
  [{ name: 'maxLength', length: 2 }, 'tooLong', ['abc', [1, 2, 3]], [null, 'ab']],
  [{ name: 'minTextLength', length: 2 }, 'tooShort', ['<b>a</b>'], ['', '<b>ab</b>']],
  [{ name: 'maxTextLength', length: 2 }, 'tooLong', ['<b>abc</b>'], ['<b>ab</b>']],
  ['nonEmptyText', 'empty', [undefined, '<p> </p>'], ['<p>a</p>']],
  ['number', 'notANumber', [undefined, '', 'x', true, Infinity], [0, '1.5']],
  ['integer', 'notAnInteger', [undefined, 1.5], [0, '2']],
  [{ name: 'min', value: 1 }, 'tooSmall', [0, '-1'], [1, '', null, 'x']],
  [{ name: 'max', value: 1 }, 'tooLarge', [2], [1, undefined]],
  ['elementsNonEmpty', 'someEmpty', [['a', ' '], [null]], [[], ['a', 0], undefined]],
  ['httpUrl', 'wrongUrl', ['example.com', 'javascript:alert(1)', 'http://a b'], ['', 'https://example.com/a?b']],
  [
    'httpUrlSoft',
    'wrongUrl',
    ['javascript:alert(1)', 'a b'],
    ['example.com', 'localhost:8001/a', 'http://example.com']
  ],
  ['email', 'wrongEmail', ['a', 'a@b', 'a@example.com\nBcc: x', 'a,b@example.com'], ['', 'a.b+c@żółć.example']]
])('%j gives %s', ([rule, code, wrong, right]) => {
  const validate = compile({ value: { validation: [rule] } })
  for (const value of wrong) expect(validate({ value }), String(value)).toEqual({ value: code })
  for (const value of right) expect(validate({ value }), String(value)).toBeUndefined()
})

test.for([
  [{ name: 'ifEq', prop: 'kind', to: 'a', then: ['nonEmpty'] }, 'a', 'b'],
  [{ name: 'ifEq', prop: '/group.kind', to: 'a', then: 'nonEmpty' }, 'a', 'b'],
  [{ name: 'ifNotOneOf', prop: 'kind', what: ['b'], then: ['nonEmpty'] }, 'a', 'b'],
  [{ name: 'ifIncludes', prop: 'kind', that: 'a', then: ['nonEmpty'] }, ['a'], ['b']],
  [{ name: 'ifEmpty', prop: 'kind', then: ['nonEmpty'] }, '', 'b'],
  [{ name: 'switchBy', prop: 'kind', cases: { a: ['nonEmpty'] } }, 'a', 'constructor']
])('%j applies for %j, and not for %j', ([rule, applies, passes]) => {
  const validate = compile({ group: { properties: { value: { validation: [rule] } } } })
  expect(validate({ group: { kind: applies } })).toEqual({ 'group.value': 'empty' })
  expect(validate({ group: { kind: passes } })).toBeUndefined()
})

test('rules after an asynchronous one still run, in order', async () => {
  const validate = compile({ names: { of: { validation: ['later', { name: 'maxLength', length: 2 }] } } })
  expect(await validate({ names: ['ok', 'taken', 'long'] })).toEqual({ 'names.1': 'taken', 'names.2': 'tooLong' })
})

test('soft rules run only when asked for, and a hidden field is not checked', () => {
  const properties = { soft: { softValidation: ['nonEmpty'] }, hidden: { validation: ['nonEmpty'], if: () => false } }
  expect(compile(properties)({})).toBeUndefined()
  expect(compile(properties, 'softValidation')({})).toEqual({ soft: 'empty' })
})

import { expect, test, vi } from 'vitest'
import { evaluateCondition } from '../src/data/condition.ts'

const samples = [
  { kind: 'paid', seats: 3, tags: ['a'], place: { city: 'Oslo' } },
  { kind: 'free', seats: 30, tags: [], place: null, note: '' }
]

test.each([
  "({ props }) => props.kind === 'paid'",
  '({props})=>!props.tags.length||props.seats>=10&&props.kind!="free"',
  "(context) => ['paid', 'gift'].includes(context.props.kind)",
  "it => it.props.place?.city.startsWith('O')",
  "function shown({ props }) { return props['seats'] * 2 - 1 > 10 ? true : props.note !== undefined; }",
  '({ props }) => {\n  return Boolean(props.note ?? props.seats % 2)\n}',
  '() => false'
])('%s gives what JavaScript gives', (source) => {
  const compiled = new Function(`return ${source}`)()
  for (const props of samples) expect(evaluateCondition({ function: source }, props)).toBe(Boolean(compiled({ props })))
})

test.each([
  '({ props }) => props.seats > LIMIT',
  '({ props }) => props.tags.some((tag) => tag)',
  '({ props }) => props.tags.pop()',
  '({ props }) => { const { kind } = props; return kind }',
  '({ props: { kind } }) => kind'
])('%s is left to the server, with one warning', (source) => {
  using warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
  expect(samples.map((props) => evaluateCondition({ function: source }, props))).toEqual([undefined, undefined])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Write it as one expression')]])
})

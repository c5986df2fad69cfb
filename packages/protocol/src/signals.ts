type Element = Readonly<Record<string, unknown>>

function matches(element: unknown, fields: Element): boolean {
  return Object.entries(fields).every(([field, value]) => (element as Element | null)?.[field] === value)
}

function sameJson(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

function removeWhere(list: unknown[], test: (element: unknown) => boolean): void {
  for (let at = list.length - 1; at >= 0; at--) if (test(list[at])) list.splice(at, 1)
}

function replaceWhere(list: unknown[], test: (element: unknown) => boolean, replacement: unknown): void {
  for (let at = 0; at < list.length; at++) if (test(list[at])) list[at] = replacement
}

function putByField(list: unknown[], [field, key, element, reverse]: readonly unknown[]): void {
  const keyAt = (at: number): string => (list[at] as Record<string, string>)[field as string] as string
  const wanted = key as string
  let at = 0
  while (at < list.length && keyAt(at) !== wanted) at++
  if (at < list.length) return void (list[at] = element)
  for (at = 0; at < list.length && (reverse ? keyAt(at) > wanted : keyAt(at) < wanted);) at++
  list.splice(at, 0, element)
}

const listSignals = new Map<string, (list: unknown[], args: readonly unknown[]) => unknown>([
  ['putByField', putByField],
  ['removeByField', (list, [field, key]) => removeWhere(list, (row) => matches(row, { [field as string]: key }))],
  [
    'updateByField',
    (list, [field, key, to]) => replaceWhere(list, (row) => matches(row, { [field as string]: key }), to)
  ],
  ['removeBy', (list, [fields]) => removeWhere(list, (row) => matches(row, fields as Element))],
  ['updateBy', (list, [fields, to]) => replaceWhere(list, (row) => matches(row, fields as Element), to)],
  ['remove', (list, [element]) => removeWhere(list, (row) => sameJson(row, element))],
  ['update', (list, [element, to]) => replaceWhere(list, (row) => sameJson(row, element), to)],
  ['push', (list, elements) => list.push(...elements)],
  ['unshift', (list, elements) => list.unshift(...elements)],
  ['pop', (list) => list.pop()],
  ['shift', (list) => list.shift()],
  ['splice', (list, [at, count, ...elements]) => list.splice(at as number, count as number, ...elements)]
])

/** The value after a data signal. A list is changed in place. `error` and unknown signals change nothing. */
export function applySignal(value: unknown, signal: string, args: readonly unknown[]): unknown {
  if (signal === 'set') return args[0]
  const change = listSignals.get(signal)
  if (!change) return value
  const list: unknown[] = Array.isArray(value) ? value : []
  change(list, args)
  return list
}

import * as fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { effectScope, nextTick, ref, shallowRef } from 'vue'
import { synchronized, synchronizedList } from '../src/index.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const pause = (milliseconds = 300) => nextTick().then(() => vi.advanceTimersByTimeAsync(milliseconds))

/** A record whose saves are answered by hand. Like the server, it shows a change before it answers. */
function editing(record, options = {}) {
  const source = shallowRef(record)
  const calls = []
  const errors = []
  const change = (fields) => (source.value = { ...source.value, ...fields })
  const update = Object.assign(
    (parameters) =>
      new Promise((resolve, reject) => {
        const { note, ...fields } = parameters
        calls.push({ parameters, refuse: reject, accept: (stored = fields) => resolve(change(stored)) })
      }),
    { definition: options.definition }
  )
  const scope = effectScope()
  const sync = scope.run(() => synchronized({ source, update, onSaveError: (it) => errors.push(it), ...options }))
  return { ...sync, source, calls, errors, change, scope, sent: () => calls.map(({ parameters }) => parameters) }
}

const note = { id: 'n1', title: 'Title', text: 'Text' }

describe('synchronized', () => {
  test('saves only what changed, with the identifiers, after a pause in typing', async () => {
    const { value, changed, saving, calls, sent } = editing(note, { recursive: true, identifiers: { note: 'n1' } })
    value.value.text = 'Te'
    await pause(200)
    value.value.text = 'Tea'
    await pause(200)
    expect([sent(), changed.value]).toEqual([[], true])
    await pause(100)
    expect([sent(), saving.value]).toEqual([[{ text: 'Tea', note: 'n1' }], true])
    calls[0].accept()
    await pause()
    expect([calls.length, changed.value, saving.value, note.text]).toEqual([1, false, false, 'Text'])
  })

  test('with throttle and no debounce it saves while the typing goes on', async () => {
    const { value, calls, sent } = editing(note, { debounce: 0, throttle: 500 })
    for (const text of ['a', 'ab', 'abc']) {
      expect(sent()).toEqual([])
      value.value.text = text
      await pause(200)
    }
    expect(sent()).toEqual([{ text: 'abc' }])
    calls[0].accept()
    value.value.text = 'abcd'
    await pause(400)
    expect(calls).toHaveLength(1)
    await pause(100)
    expect(sent()).toEqual([{ text: 'abc' }, { text: 'abcd' }])
  })

  test('saves a whole object that is assigned, in the default mode', async () => {
    const { value, sent } = editing(note)
    value.value = { ...value.value, title: 'New' }
    await pause()
    expect(sent()).toEqual([{ title: 'New' }])
  })

  test('without autoSave it waits for save(), which tells whether it sent anything', async () => {
    const { value, save, calls, sent } = editing(note, { autoSave: false, updateDataProperty: 'data' })
    expect(await save()).toBe(false)
    value.value.text = 'New'
    await pause(5000)
    expect(sent()).toEqual([])
    const saved = save()
    await pause(0)
    calls[0].accept({ text: 'New' })
    expect([await saved, sent()]).toEqual([true, [{ data: { text: 'New' } }]])
  })

  test("takes in other people's edits to other fields, whatever any clock says", async () => {
    const stamped = { ...note, place: { city: 'Oslo', zip: '1' }, lastUpdate: '2999-01-01T00:00:00.000Z' }
    const { value, change, sent } = editing(stamped, { recursive: true })
    const held = value.value
    held.text = 'Mine'
    held.place.city = 'Bergen'
    change({ title: 'Theirs', text: 'Theirs', place: { city: 'Oslo', zip: '2' }, lastUpdate: '1999-01-01' })
    expect(held).toMatchObject({ title: 'Theirs', text: 'Mine', place: { city: 'Bergen', zip: '2' } })
    await pause()
    expect(sent()).toEqual([{ text: 'Mine', place: { city: 'Bergen', zip: '2' }, lastUpdate: expect.any(String) }])
  })

  test('keeps what was typed when a save fails, and tries again at the next edit', async () => {
    const { value, changed, error, errors, change, calls, sent } = editing(note)
    value.value.text = 'Mine'
    await pause()
    calls[0].refuse('timeout')
    await pause()
    change({ other: 1 })
    await pause()
    expect([value.value.text, changed.value, error.value]).toEqual(['Mine', true, 'timeout'])
    expect([errors, calls.length]).toEqual([['timeout'], 1])
    value.value.title = 'Too'
    await pause()
    calls[1].accept()
    await pause()
    expect([sent()[1], error.value]).toEqual([{ title: 'Too', text: 'Mine' }, undefined])
  })

  test('an edit that is taken back during its own save is saved again', async () => {
    const { value, calls, sent } = editing(note)
    value.value.text = 'Oops'
    await pause()
    value.value.text = 'Text'
    calls[0].accept()
    await pause(0)
    await pause()
    expect([value.value.text, sent()[1]]).toEqual(['Text', { text: 'Text' }])
  })

  test('a value that the server tidies does not start a loop', async () => {
    const { value, calls } = editing(note)
    value.value.text = 'Text '
    value.value.title = ' New'
    await pause()
    calls[0].accept({ text: 'Text', title: 'New' })
    await pause(5000)
    expect([calls.length, value.value.title]).toEqual([1, 'New'])
  })

  test('a removed member is sent as null, and an action that is not partial gets what it requires', async () => {
    const definition = { properties: { title: { validation: ['nonEmpty'] }, text: {}, place: {} } }
    const { value, sent } = editing({ ...note, place: { city: 'Oslo', zip: '1' } }, { definition })
    delete value.value.place.zip
    await pause()
    expect(sent()).toEqual([{ title: 'Title', place: { city: 'Oslo', zip: null } }])
  })

  test('a waiting edit goes to its own record when the page turns to another', async () => {
    const identifiers = ref({ note: 'n1' })
    const { value, source, sent } = editing(note, { identifiers })
    identifiers.value = { note: 'n2' }
    value.value.text = 'For the first'
    source.value = { id: 'n2', text: 'Second' }
    await pause(0)
    expect([sent(), value.value]).toEqual([[{ note: 'n1', text: 'For the first' }], { id: 'n2', text: 'Second' }])
  })

  test.each([0, 1])('an edit made %i ticks before unmounting is saved at once', async (ticks) => {
    const { value, scope, calls, sent } = editing(null)
    value.value.text = 'Last words'
    if (ticks) await nextTick()
    scope.stop()
    await pause(0)
    expect(sent()).toEqual([{ text: 'Last words' }])
    calls[0].accept()
    await pause()
    expect(calls).toHaveLength(1)
  })

  test('after any mix of edits, answers and failures, both sides agree and no edit is lost', async () => {
    const step = fc.tuple(fc.constantFrom('mine', 'theirs', 'wait', 'accept', 'refuse'), fc.nat(2))
    const property = fc.asyncProperty(fc.array(step, { maxLength: 25 }), async (steps) => {
      const { value, source, change, calls, save, scope } = editing({ id: 'n1', mine: 0, theirs: 0 })
      const expected = { id: 'n1', mine: 0, theirs: 0 }
      for (const [kind, number] of steps) {
        if (kind === 'mine') value.value.mine = expected.mine = number
        else if (kind === 'theirs') change({ theirs: (expected.theirs = number) })
        else if (kind === 'wait') await pause()
        else calls.shift()?.[kind]()
        await pause(0)
      }
      void save()
      for (await pause(0); calls.length > 0; await pause()) calls.shift().accept()
      expect([value.value, source.value]).toEqual([expected, expected])
      scope.stop()
    })
    await fc.assert(property, { seed: 6, numRuns: 150 })
  })
})

describe('synchronizedList', () => {
  function listing(options = {}) {
    const source = shallowRef([
      { id: 'a', role: 'reader' },
      { id: 'b', role: 'reader' }
    ])
    const calls = []
    const call = (kind) => (parameters) =>
      new Promise((accept, refuse) => calls.push({ kind, parameters, accept, refuse }))
    const scope = effectScope()
    const list = scope.run(() =>
      synchronizedList({
        source,
        update: call('update'),
        insert: call('insert'),
        delete: call('delete'),
        identifiers: { project: 'p1' },
        objectIdentifiers: ({ id }) => ({ member: id }),
        recursive: true,
        onSaveError: () => undefined,
        ...options
      })
    )
    return { list, source, calls, ids: () => list.value.value.map(({ id }) => id) }
  }

  test('each row saves itself, and keeps its edit while the list changes around it', async () => {
    const { list, source, calls, ids } = listing()
    list.value.value[1].role = 'owner'
    source.value = [{ id: '0' }, { id: 'b', role: 'reader', name: 'Bob' }]
    expect([ids(), list.changed.value]).toEqual([['0', 'b'], true])
    expect(list.value.value[1]).toEqual({ id: 'b', role: 'owner', name: 'Bob' })
    await pause()
    expect(calls).toMatchObject([{ kind: 'update' }])
    expect(calls[0].parameters).toEqual({ role: 'owner', project: 'p1', member: 'b' })
  })

  test('save() sends every edited row', async () => {
    const { list, calls } = listing({ autoSave: false })
    expect(await list.save()).toBe(false)
    for (const row of list.value.value) row.role = 'owner'
    const saved = list.save()
    await pause(0)
    for (const { accept } of calls) accept()
    expect([await saved, calls.length, list.changed.value]).toEqual([true, 2, false])
  })

  test('an inserted row shows at once, and once', async () => {
    const { list, source, calls, ids } = listing()
    const inserted = list.insert({ id: 'c', role: 'owner' })
    expect([ids(), list.locallyAdded.value.length]).toEqual([['a', 'b', 'c'], 1])
    await pause(0)
    expect(calls[0].parameters).toEqual({ id: 'c', role: 'owner', project: 'p1', member: 'c' })
    source.value = [...source.value, { id: 'c', role: 'owner' }]
    expect([ids(), list.locallyAdded.value.length]).toEqual([['a', 'b', 'c'], 0])
    calls[0].accept()
    await inserted
    expect(ids()).toEqual(['a', 'b', 'c'])
  })

  test('a deleted row goes at once, and its waiting edit does not bring it back', async () => {
    const { list, source, calls, ids } = listing()
    list.value.value[0].role = 'owner'
    const deleted = list.delete(list.value.value[0])
    expect(ids()).toEqual(['b'])
    await pause(0)
    source.value = source.value.slice(1)
    calls[0].accept()
    await deleted
    await pause()
    expect(calls).toMatchObject([{ kind: 'delete', parameters: { id: 'a', project: 'p1', member: 'a' } }])
  })

  test('a refused insert or delete is undone', async () => {
    const { list, calls, ids } = listing()
    const outcomes = Promise.allSettled([list.insert({ id: 'c' }), list.delete({ id: 'a' })])
    await pause(0)
    for (const { refuse } of calls) refuse('notAuthorized')
    expect((await outcomes).map(({ reason }) => reason)).toEqual(['notAuthorized', 'notAuthorized'])
    expect(ids()).toEqual(['a', 'b'])
    await expect(list.insert({ role: 'owner' })).rejects.toThrow('needs an id')
  })
})

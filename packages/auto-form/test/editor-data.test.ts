import { eventually, sent, useVenue } from './support.ts'
import { describe, expect, test } from 'vitest'

const { connect, edit } = useVenue()

async function withShow(fields = {}) {
  const api = await connect()
  const show = await api.actions.venue.createShow({ title: 'Gala', seats: 10, ...fields })
  return { api, show, identifiers: { show }, stored: () => api.get(['venue', 'show', { show }]) }
}

describe('saving', () => {
  test('a new record starts from the defaults, is created once, and is then updated', async () => {
    const api = await connect()
    const created = []
    const editor = await edit(api, { initialData: { seats: 5 }, onCreated: (id) => created.push(id) })
    expect([editor.data.value, editor.isNew.value, editor.changed.value]).toEqual([
      { kind: 'free', seats: 5 },
      true,
      false
    ])
    editor.value.value.title = 'Gala'
    await Promise.all([editor.save(), editor.save()])
    editor.data.value.seats = 6
    await editor.save()
    expect([created.length, editor.identifiers, editor.isNew.value]).toEqual([1, { show: created[0] }, false])
    expect(sent(api, 'updateShow')).toEqual([{ show: created[0], seats: 6 }])
    await eventually(() => expect(editor.saved.value).toMatchObject({ title: 'Gala', seats: 6 }))
    expect(editor.changed.value).toBe(false)
  })

  test("it takes in other people's edits, and overwrites none of them", async () => {
    const { api, show, identifiers, stored } = await withShow()
    const editor = await edit(api, { identifiers })
    editor.data.value.title = 'Mine'
    await (await connect()).actions.venue.updateShow({ show, seats: 99 })
    await eventually(() => expect(editor.data.value).toMatchObject({ title: 'Mine', seats: 99 }))
    expect(editor.sourceChanged.value).toBe(true)
    await editor.save()
    expect(await stored()).toMatchObject({ title: 'Mine', seats: 99 })
    expect([editor.changed.value, editor.sourceChanged.value]).toEqual([false, false])
  })

  test('an item, a property and an own row are created and updated through their relations', async () => {
    const { api, show } = await withShow()
    const forms = [
      [{ model: 'Review', identifiers: { show } }, 'text', 'Good', 'Great'],
      [{ model: 'Review', parameters: { show } }, 'text', 'Good', 'Great'],
      [{ model: 'Poster', identifiers: { show } }, 'slogan', 'Come', 'Stay'],
      [{ model: 'Preference', crudSource: 'ownerCrud', allowReadWithoutIdentifiers: true }, 'row', 1, 2]
    ]
    for (const [options, field, ...values] of forms) {
      const editor = await edit(api, options)
      expect([editor.isNew.value, editor.editableProperties]).toEqual([true, [field]])
      for (const value of values) {
        editor.data.value[field] = value
        await editor.save()
        await eventually(() => expect(editor.saved.value?.[field]).toBe(value))
      }
    }
    expect(await api.get(['venue', 'showOwnedReviews', { show }])).toHaveLength(2)
  })

  test('autoSave without drafts writes the record itself', async () => {
    const { api, identifiers, stored } = await withShow()
    const editor = await edit(api, { identifiers, draft: false, autoSave: true, debounce: 1 })
    editor.data.value.seats = 11
    await eventually(async () => expect((await stored()).seats).toBe(11))
    expect(sent(api, 'setOrUpdateMyDraft')).toEqual([])
  })

  test('a model that cannot be edited is refused with the way out', async () => {
    const api = await connect()
    await expect(edit(api, { model: 'Shwo' })).rejects.toThrow('has no model "Shwo"')
    await expect(edit(api, { crudSource: 'ownerCrud' })).rejects.toThrow('crudMethods: { read')
  })
})

describe('errors', () => {
  test('a field shows its error once edited, and all do once the form is sent', async () => {
    const api = await connect()
    const editor = await edit(api, {})
    expect(editor.propertiesErrors.value).toEqual({})
    editor.data.value.cast = ['Ann', '']
    editor.data.value.kind = 'paid'
    expect(editor.propertiesErrors.value).toEqual({ 'cast.1': 'empty' })
    const properties = { title: 'empty', price: 'empty', 'cast.1': 'empty' }
    await expect(editor.save()).rejects.toEqual({ properties })
    expect([editor.propertiesErrors.value, editor.propertiesErrors?.title]).toEqual([properties, 'empty'])
    expect(sent(api, 'createShow')).toEqual([])
    await expect(api.actions.venue.createShow(editor.data.value)).rejects.toEqual({ properties })
  })

  test("the server's error stays on its field until that field is edited", async () => {
    const { api, identifiers } = await withShow()
    const editor = await edit(api, { identifiers })
    editor.data.value.title = 'Taken'
    await expect(editor.save()).rejects.toEqual({ properties: { title: 'taken' } })
    editor.data.value.seats = 1
    expect([editor.propertiesErrors.title, editor.data.value.title]).toEqual(['taken', 'Taken'])
    editor.data.value.title = 'Free'
    expect(editor.propertiesErrors.value).toEqual({})
  })

  test('a soft error is shown and does not stop a save', async () => {
    const { api, identifiers, stored } = await withShow()
    const editor = await edit(api, { identifiers })
    editor.data.value.summary = 'Hm'
    expect(editor.propertiesErrors.summary).toBe('tooShort')
    await editor.save()
    expect((await stored()).summary).toBe('Hm')
  })

  test("a service's validator runs in the browser once it is added, even an async one", async () => {
    const api = await connect()
    api.validators.notTaken = () => async (value) => (value === 'Taken' ? 'taken' : undefined)
    const editor = await edit(api, {})
    editor.data.value.title = 'Taken'
    await eventually(() => expect(editor.propertiesErrors.title).toBe('taken'))
    await expect(editor.save()).rejects.toEqual({ properties: { title: 'taken' } })
    expect(sent(api, 'createShow')).toEqual([])
  })
})

describe('drafts', () => {
  test('a draft saves itself, holds no secret, and goes with a save or a reset', async () => {
    const { api, show, identifiers } = await withShow()
    const key = { actionType: 'venue', action: 'show', targetType: 'Show', target: show }
    const editor = await edit(api, { identifiers, debounce: 1 })
    for (const finish of ['reset', 'save']) {
      editor.data.value.contact = { phone: '112', doorCode: 'open sesame' }
      await eventually(async () =>
        expect((await api.get(['draft', 'myDraft', key]))?.data.contact).toEqual({ phone: '112' })
      )
      await editor[finish]()
      expect([await api.get(['draft', 'myDraft', key]), editor.changed.value]).toEqual([null, false])
      expect(editor.data.value.contact?.phone).toBe(finish === 'save' ? '112' : undefined)
    }
    expect(JSON.stringify(sent(api, 'setOrUpdateMyDraft'))).not.toContain('sesame')
  })

  test('an old draft hides no newer data, and a removed key stays removed', async () => {
    const { api, show, identifiers } = await withShow({ extras: { bar: true } })
    const first = await edit(api, { identifiers })
    first.data.value.title = 'Drafted'
    first.data.value.extras.stage = 'left'
    await first.saveDraft()
    first.data.value.extras = { exit: 'right' }
    await first.saveDraft()
    await api.actions.venue.updateShow({ show, seats: 50 })

    const later = await edit(await connect(api.sessionKey), { identifiers })
    const { title, seats, extras } = later.data.value
    expect({ title, seats, extras }).toEqual({ title: 'Drafted', seats: 50, extras: { exit: 'right' } })
    expect([later.changed.value, later.sourceChanged.value, later.draftChanged.value]).toEqual([true, true, true])
    await later.discardDraft()
    expect([later.data.value.title, later.draft.value]).toEqual(['Gala', null])
  })

  test('new records under different parents have different drafts', async () => {
    const api = await connect()
    const review = (show) => edit(api, { model: 'Review', parameters: { show } })
    const first = await review('one')
    first.data.value.text = 'About one'
    await first.saveDraft()
    expect([(await review('one')).data.value, (await review('two')).data.value]).toEqual([{ text: 'About one' }, {}])
  })
})

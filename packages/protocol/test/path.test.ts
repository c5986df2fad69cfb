import { describe, expect, test } from 'vitest'
import { assemble, createPathBuilder, parseCompositePath, readComposite } from '../src/path/index.ts'
import { evaluateTemplate } from '../src/path/template.ts'

const path = createPathBuilder()

const people = {
  ann: { id: 'ann', name: 'Ann', team: 'red' },
  bob: { id: 'bob', name: 'Bob', team: null }
}

/** Goes the whole way: to the wire, through the server's expansion, and nested again as the browser does. */
async function load(built, rows, command?) {
  const entry = JSON.parse(JSON.stringify(built))
  const views = {
    rows: () => rows,
    person: ({ person }) => people[person] ?? null,
    team: ({ team }) => ({ id: team }),
    echo: (parameters) => parameters,
    secret: () => Promise.reject('notAuthorized')
  }
  const parts = await readComposite(parseCompositePath({ paths: [entry] }), async ([, view, it]) => views[view](it))
  const byKey = new Map(parts.map((part) => [JSON.stringify(part.what), part]))
  return { value: assemble(entry, { read: (key) => byKey.get(key), command }).value, parts }
}

const author = (row) => path.blog.person({ person: row.author }).bind('by')

describe('building', () => {
  test('a path is immutable data with what, more and to', () => {
    const plain = path.blog.rows({ limit: 2 })
    const extended = plain.with(author)
    expect(JSON.stringify(plain)).toBe('{"what":["blog","rows",{"limit":2}]}')
    expect(plain.bind('rows').to).toBe('rows')
    expect(JSON.parse(JSON.stringify(extended.more))).toEqual([
      { schema: [['blog', 'person', { object: { person: { property: 'author' } } }]], to: 'by' }
    ])
  })

  test.each([
    [
      'text built from a field',
      (row) => path.blog.person({ person: `u${row.author}` }),
      /row\.author is a placeholder/
    ],
    ['arithmetic on a field', (row) => path.blog.echo({ next: row.count + 1 }), /row\.count is a placeholder/],
    ['a callback that returns no path', (row) => row.author, /must return a path/],
    ['the outer row in a nested lookup', (row) => path.blog.rows().with(() => author(row)), /only its own row/]
  ])('%s is refused with the right form', (_, lookup, message) => {
    expect(() => path.blog.rows().with(lookup)).toThrow(message)
  })
})

describe('loading', () => {
  test('lookups chain, nest, and read each distinct view once', async () => {
    const built = path.blog
      .rows()
      .with((row) => author(row).with((person) => path.blog.team({ team: person.team }).bind('team')))
      .with(
        (row) => path.blog.person({ person: row.meta.editor }).bind('editor'),
        (row) => path.blog.team({ team: row.id })
      )
    const { value, parts } = await load(built, [
      { id: 'a', author: 'ann', meta: { editor: 'bob' } },
      { id: 'b', author: 'ann' }
    ])
    const by = { ...people.ann, team: { id: 'red' } }
    expect(value).toEqual([
      { id: 'a', author: 'ann', meta: { editor: 'bob' }, by, editor: people.bob },
      { id: 'b', author: 'ann', by, editor: null }
    ])
    expect(parts).toHaveLength(6)
  })

  test('a single object gets its fields, and a missing one stays null', async () => {
    expect((await load(path.blog.rows().with(author), { author: 'bob' })).value.by).toEqual(people.bob)
    expect((await load(path.blog.rows().with(author), null)).value).toBeNull()
  })

  test('a field that holds an array gives an array, whatever its length', async () => {
    const rows = [[], ['ann'], ['bob', 'ann']].map((ids, id) => ({ id, author: ids }))
    const { value } = await load(path.blog.rows().with(author), rows)
    expect(value.map(({ by }) => by)).toEqual([[], [people.ann], [people.bob, people.ann]])
  })

  test('$switch picks a path by a field, and keeps the lookups inside a case', async () => {
    const built = path.blog.rows().with((row) =>
      row.kind
        .$switch({
          user: path.blog.person({ person: row.owner }).with((it) => path.blog.team({ team: it.team }).bind('team')),
          group: path.blog.team({ team: row.owner }),
          nobody: null
        })
        .$bind('found')
    )
    const rows = ['user', 'group', 'nobody', 'constructor'].map((kind) => ({ id: kind, kind, owner: 'ann' }))
    expect((await load(built, rows)).value.map(({ found }) => found)).toEqual([
      { ...people.ann, team: { id: 'red' } },
      { id: 'ann' },
      null,
      null
    ])
  })

  test('$nonEmpty skips a falsy field', async () => {
    const built = path.blog.rows().with((row) => path.blog.team({ team: row.team.$nonEmpty() }).bind('found'))
    expect((await load(built, [{ id: 'a', team: '' }])).parts).toHaveLength(1)
  })

  test('literal nulls, arrays and objects among the parameters stay literal', async () => {
    const literals = { none: null, list: [1, 2], nested: { property: 'id' } }
    const built = path.blog.rows().with((row) => path.blog.echo({ id: row.id, ...literals }).bind('sent'))
    expect((await load(built, [{ id: 'a' }])).value[0].sent).toEqual({ id: 'a', ...literals })
  })

  test('a refused lookup is null and leaves its row', async () => {
    const built = path.blog.rows().with((row) => path.blog.secret({ id: row.id }).bind('secret'))
    const { value, parts } = await load(built, [{ id: 'a' }])
    expect(value).toEqual([{ id: 'a', secret: null }])
    expect(parts[1].error).toBe('notAuthorized')
  })

  test("an action becomes a method that is no part of the row's data", async () => {
    const built = path.blog.rows().action('rename', (row) => path.blog.renameRow({ row: row.id }))
    const { value } = await load(built, [{ id: 'a' }], async (...call) => call)
    expect(await value[0].rename({ name: 'New' })).toEqual([['blog', 'renameRow'], { row: 'a', name: 'New' }])
    expect((await value[0].rename(new Event('click')))[1]).toEqual({ row: 'a' })
    expect(Object.keys(value[0])).toEqual(['id'])
  })

  test('a row keeps its identity until it changes, and a new row waits for its lookups', () => {
    const entry = path.blog.rows().with(author)
    const first = { id: 'a', author: 'ann' }
    const source = (rows, known) => ({
      read: (_, [, view, { person }]) =>
        view === 'rows' ? { data: rows } : known.includes(person) ? { data: people[person] } : undefined
    })
    expect(assemble(entry, source([first], []))).toBeUndefined()
    const before = assemble(entry, source([first], ['ann']))
    const rows = [first, { id: 'b', author: 'bob' }]
    const waiting = assemble(entry, source(rows, ['ann']), before)
    const after = assemble(entry, source(rows, ['ann', 'bob']), waiting)
    expect(waiting.value).toBe(before.value)
    expect(after.value).toHaveLength(2)
    expect(after.value[0]).toBe(before.value[0])
  })
})

describe('paths from a client', () => {
  const composite = (template) => ({ paths: [{ what: ['blog', 'rows'], more: [{ schema: [template] }] }] })
  const codeOf = (what, limits?) => {
    try {
      parseCompositePath(what, limits)
    } catch (error) {
      return error.code
    }
  }

  test.each([
    { paths: 1 },
    { paths: [{ what: 'blog' }] },
    composite({ unknown: 1 }),
    composite({ property: 1 }),
    composite({ object: [], static: 1 })
  ])('%j is malformed', (what) => expect(codeOf(what)).toBe('malformedPath'))

  test('depth, size and fan-out are limited', async () => {
    const nested = path.blog.rows().with((row) => author(row).with(author))
    expect(codeOf({ paths: [nested] }, { depth: 1 })).toBe('limitExceeded:pathDepth')
    expect(codeOf({ paths: [nested] }, { size: 3 })).toBe('limitExceeded:pathSize')
    const rows = [{ author: ['a', 'b', 'c'] }]
    await expect(readComposite({ paths: [nested] }, async () => rows, { fanOut: 2 })).rejects.toMatchObject({
      code: 'limitExceeded:pathFanOut'
    })
  })

  test.each([
    [{ property: 'constructor' }, []],
    [{ property: ['name', 'length'] }, []],
    [{ or: [{ property: 'missing' }, { property: 'name' }] }, ['Ann']],
    [{ array: { property: 'tags' } }, [['x', 'y']]],
    [{ value: { property: 'name' }, switch: {}, default: 'other' }, ['other']],
    [{ object: { tag: { property: 'tags' } } }, [{ tag: 'x' }, { tag: 'y' }]]
  ])('%j yields %j', (template, values) => {
    expect(evaluateTemplate(template, { name: 'Ann', tags: ['x', 'y'] }).values).toEqual(values)
  })
})

import { expect, test } from 'vitest'
import { nameProblem, suggestName, titleOf } from '../src/names.ts'
import { markdownForProject } from '../src/packaging/manual.ts'

test.for([
  ['My App', 'my-app'],
  ['Żółta łódź', 'zolta-lodz'],
  ['Cafe\u0301 Größe', 'cafe-grosse'],
  ['bookClub', 'book-club'],
  ['.hidden', 'hidden'],
  ['node_modules', 'node-modules'],
  ['日本語', 'my-app'],
  ['a'.repeat(300), 'a'.repeat(214)]
])('%j is no package name, and gets a valid suggestion', ([given, suggested]) => {
  expect(suggestName(given)).toBe(suggested)
  expect(nameProblem(given)).toContain(`Try "${suggested}"`)
  expect(nameProblem(suggested)).toBeUndefined()
})

test('a scoped name is valid, and its title leaves the scope out', () => {
  expect(nameProblem('@team/book_club.v2')).toBeUndefined()
  expect(titleOf('@team/book_club.v2')).toBe('Book club v2')
})

test("a project's manual links only to what the project has", () => {
  const convert = (text) =>
    markdownForProject('docs/cli.md', text, (place) => ['docs/a.md', 'docs/skill-kit/verify.md'].includes(place))
  const unchanged = '[A](a.md#top) [web](https://example.com) [here](#top) `x[0](y)`\n```js\nx[0](y)\n```\n'

  expect(convert(unchanged)).toBe(unchanged)
  expect(convert('[V](../packages/skill-kit/docs/verify.md#rounds)')).toBe('[V](skill-kit/verify.md#rounds)')
  expect(convert('See [`bench`](../bench/README.md).')).toBe('See `bench`.')
  expect(convert('a\n<!-- repository only -->\nb\n<!-- end repository only -->\nc\n')).toBe('a\nc\n')
})

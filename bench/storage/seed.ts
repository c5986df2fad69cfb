// Writes posts and their events, one commit each, as that many commands would have.
import { hash } from 'node:crypto'
import { openStore } from '../../packages/store/src/index.ts'

const [db = '', count] = process.argv.slice(2)
const AT_ONCE = 5000
const store = await openStore(db)

function post(number: number): Promise<void> {
  const id = `post-${String(number).padStart(12, '0')}`
  // Authors are scattered, so the index is not written in the order of its keys.
  const fields = { author: hash('md5', String(number % 50_000)).slice(0, 16), text: hash('sha512', id) }
  const transaction = store.begin()
  transaction.put('blog_Post', id, JSON.stringify({ id, ...fields }))
  const events = [{ service: 'blog', event: { type: 'posted', post: id, ...fields } }]
  return transaction.commit(JSON.stringify({ cause: 'blog.post', events }))
}

for (let start = 0; start < Number(count); start += AT_ONCE) {
  await Promise.all(Array.from({ length: Math.min(AT_ONCE, Number(count) - start) }, (_, at) => post(start + at)))
}
await store.close()

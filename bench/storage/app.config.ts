// Each stage adds one change to the stage before it.
import { app } from '@live-change/framework'

const stages = ['plain', 'indexed', 'filled', 'migrated']
const reached = (stage: string): boolean => stages.indexOf(process.env.STAGE ?? 'plain') >= stages.indexOf(stage)

const blog = app.createServiceDefinition({ name: 'blog' })
const properties = { author: { type: String }, text: { type: String } } as const
const Post = blog.model({
  name: 'Post',
  properties: { ...properties, ...(reached('filled') && { likes: { type: Number, default: 0 } }) },
  indexes: reached('indexed') ? { byAuthor: { property: 'author' } } : {}
})

const given = { type: String, validation: ['nonEmpty'] } as const
blog.event({
  name: 'posted',
  properties: { post: given, author: given, text: given },
  execute: ({ post, author, text }) => Post.create({ id: post, author, text })
})

if (reached('migrated')) {
  blog.migration({ name: 'shout', model: Post, each: ({ id, text }) => Post.update(id, { text: text?.toUpperCase() }) })
}

export default { services: [{ name: 'blog', module: blog }] }

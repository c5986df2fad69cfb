<!-- Never run: "npm run check" compiles it. -->
<script setup lang="ts">
import { actionData, AutoEditor, AutoField, EditorButtons, editorData } from '@live-change/frontend-auto-form'
import { RangeViewer, synchronized, synchronizedList } from '@live-change/vue3-components'
import { live, useActions, useFetch, usePath } from '@live-change/vue3-ssr'
import { expectTypeOf } from 'vitest'
import { computed } from 'vue'

const props = defineProps<{ person?: string }>()
const path = usePath()
const actions = useActions()

const posts = await live(
  path.blog
    .posts()
    .with((post) =>
      path.blog
        .person({ person: post.author })
        .with((author) => path.blog.person({ person: author.mentor }).bind('teacher'))
        .bind('by')
    )
    .with((post) => path.blog.person({ person: post.readers }).bind('audience'))
    .with((post) => post.kind.$switch({ own: path.blog.visits({ post: post.id }), guest: null }).$bind('visits'))
    .action('rename', (post) => path.blog.rename({ post: post.id }))
)
const first = posts.value[0]!
expectTypeOf(first.by?.teacher?.name).toEqualTypeOf<string | undefined>()
expectTypeOf(first.audience?.[0]?.name).toEqualTypeOf<string | undefined>()
expectTypeOf(first.visits).toEqualTypeOf<number | null>()
expectTypeOf(first.rename({ title: 'New' })).toEqualTypeOf<Promise<number>>()

const person = await live(computed(() => props.person && path.blog.person({ person: props.person })))
expectTypeOf(person.value?.name).toEqualTypeOf<string | undefined>()
expectTypeOf((await useFetch(path.blog.person({ person: 'ann' }))).name).toEqualTypeOf<string | undefined>()
expectTypeOf(synchronized({ source: person, update: actions.blog.rename }).value.value.name).toEqualTypeOf<
  string | undefined
>()
const list = synchronizedList({
  source: posts,
  update: actions.blog.rename,
  objectIdentifiers: ({ id }) => ({ post: id })
})
expectTypeOf(list.value.value[0]!.title).toBeString()

const editor = await editorData({ service: 'blog', model: 'Post', identifiers: {} })
const { data } = editor
expectTypeOf(data.value.title).toEqualTypeOf<string | undefined>()
expectTypeOf(editor.propertiesErrors.title).toEqualTypeOf<string | undefined>()
await actionData({ service: 'blog', action: 'rename', onDone: (result) => expectTypeOf(result).toBeNumber() })

// @ts-expect-error There is no such view.
path.blog.psots()
// @ts-expect-error A required parameter is missing.
await actions.blog.rename({ post: 'p1' })
// @ts-expect-error The row has no such field.
path.blog.posts().with((post) => path.blog.person({ person: post.writer }))
// @ts-expect-error There is no such model.
await editorData({ service: 'blog', model: 'Psot', identifiers: {} })
</script>

<template>
  <RangeViewer v-slot="{ item }" :path-function="(range) => path.blog.posts(range)">
    {{ expectTypeOf(item.title).toBeString() }}
  </RangeViewer>
  <AutoField v-model="data.title" :definition="editor.model.properties.title" :error="editor.propertiesErrors?.title" />
  <AutoEditor v-model="data" :definition="editor.model" :errors="editor.propertiesErrors" />
  <EditorButtons :editor reset-button />
</template>

<script setup lang="ts">
import { AutoEditor, EditorButtons, editorData } from '@live-change/frontend-auto-form'

const props = defineProps<{ task: string }>()

const editor = await editorData({
  service: 'tracker',
  model: 'Task',
  identifiers: { task: props.task },
  editableProperties: ['title', 'status', 'dueAt']
})
const { data } = editor
</script>

<template>
  <form class="flex flex-col gap-4" @submit.prevent="editor.save()" @reset.prevent="editor.reset()">
    <AutoEditor
      v-model="data"
      :definition="editor.model"
      :editable-properties="editor.editableProperties"
      :errors="editor.propertiesErrors"
      i18n="tasks.fields."
    />
    <EditorButtons :editor reset-button />
  </form>
</template>

<script setup lang="ts">
import { AutoEditor, EditorButtons, editorData } from '@live-change/frontend-auto-form'
import { useRouter } from 'vue-router'

/** Without a project, the form makes one. */
const props = defineProps<{ project?: string }>()

const router = useRouter()
const editor = await editorData({
  service: 'tracker',
  model: 'Project',
  identifiers: { project: props.project },
  onCreated: (project) => router.push(`/projects/${project}`)
})
const { data } = editor
</script>

<template>
  <form class="flex flex-col gap-4" @submit.prevent="editor.save()" @reset.prevent="editor.reset()">
    <AutoEditor v-model="data" :definition="editor.model" :errors="editor.propertiesErrors" i18n="projects.fields." />
    <EditorButtons :editor reset-button />
  </form>
</template>

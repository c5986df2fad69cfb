<script setup lang="ts">
import { synchronized } from '@live-change/vue3-components'
import { useActions } from '@live-change/vue3-ssr'
import Textarea from 'primevue/textarea'
import { useI18n } from 'vue-i18n'
import type { Task } from './project.ts'

const props = defineProps<{ task: Task }>()

const { t } = useI18n()
const {
  value: edited,
  changed,
  error
} = synchronized({
  source: () => props.task,
  update: useActions().tracker.updateTask,
  identifiers: () => ({ project: props.task.project, task: props.task.id })
})
</script>

<template>
  <Textarea v-model="edited.notes" rows="8" maxlength="10000" class="grow" :aria-label="t('tasks.notes')" />
  <small role="status" class="text-muted-color">
    {{ t(`tasks.notesStatus.${error ? 'failed' : changed ? 'saving' : 'saved'}`) }}
  </small>
</template>

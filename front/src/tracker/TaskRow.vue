<script setup lang="ts">
import { getId, useActions } from '@live-change/vue3-ssr'
import Checkbox from 'primevue/checkbox'
import { useI18n } from 'vue-i18n'
import { RouterLink } from 'vue-router'
import DueDate from './DueDate.vue'
import type { Task } from './project.ts'
import StatusTag from './StatusTag.vue'

const props = defineProps<{ task: Task; canEdit: boolean }>()

const { t } = useI18n()
const actions = useActions()

function markDone(isDone: boolean): Promise<unknown> {
  // The `id` of a list's row is its cursor. `getId` gives the task's own.
  return actions.tracker.updateTask({
    project: props.task.project,
    task: getId(props.task),
    status: isDone ? 'done' : 'todo'
  })
}
</script>

<template>
  <li class="flex items-center gap-3 px-5 py-3">
    <Checkbox
      v-if="canEdit"
      binary
      :model-value="task.status === 'done'"
      :aria-label="t('tasks.done', { title: task.title })"
      @update:model-value="markDone"
    />
    <div class="flex grow flex-wrap items-center gap-x-3 gap-y-1">
      <RouterLink
        :to="`/projects/${task.project}/tasks/${getId(task)}`"
        class="grow hover:underline max-sm:w-full"
        :class="{ 'text-muted-color line-through': task.status === 'done' }"
      >
        {{ task.title }}
      </RouterLink>
      <DueDate v-if="task.dueAt && task.status !== 'done'" :date="task.dueAt" />
      <StatusTag :status="task.status" />
    </div>
  </li>
</template>

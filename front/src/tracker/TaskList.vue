<script setup lang="ts">
import { RangeViewer } from '@live-change/vue3-components'
import { reverseRange, usePath, type Range } from '@live-change/vue3-ssr'
import SelectButton from 'primevue/selectbutton'
import { computed, useId } from 'vue'
import { useI18n } from 'vue-i18n'
import { useRoute, useRouter } from 'vue-router'
import TaskRow from './TaskRow.vue'

const props = defineProps<{ project: string; canEdit: boolean }>()

const { t } = useI18n()
const path = usePath()
const route = useRoute()
const router = useRouter()
const filterLabel = useId()
const statuses = ['todo', 'doing', 'done'] as const

// The filter lives in the address, so a reload or a link keeps it.
const status = computed(() => statuses.find((known) => known === route.query.status))

function tasks(range: Range) {
  const parameters = { project: props.project, ...reverseRange(range) }
  return status.value
    ? path.tracker.projectTasksByStatus({ ...parameters, status: status.value })
    : path.tracker.projectOwnedTasks(parameters)
}
</script>

<template>
  <div class="flex flex-col gap-3">
    <span :id="filterLabel" class="sr-only">{{ t('tasks.filter') }}</span>
    <SelectButton
      size="small"
      class="overflow-x-auto whitespace-nowrap max-sm:**:px-1"
      :aria-labelledby="filterLabel"
      :model-value="status ?? 'all'"
      :options="['all', ...statuses]"
      :option-label="(option) => t(option === 'all' ? 'tasks.all' : `tasks.fields.status:options.${option}`)"
      :allow-empty="false"
      @update:model-value="router.replace({ query: $event === 'all' ? {} : { status: $event } })"
    />
    <RangeViewer
      tag="ul"
      class="card divide-surface-200 dark:divide-surface-700 divide-y p-0"
      :aria-label="t('tasks.title')"
      :path-function="tasks"
      :bucket-size="50"
      can-drop-top
      can-drop-bottom
    >
      <template #default="{ item }"><TaskRow :task="item" :can-edit /></template>
      <template #empty
        ><li class="text-muted-color p-10 text-center">{{ t('tasks.empty') }}</li></template
      >
      <template #loadingBottom
        ><li class="text-muted-color p-3 text-center">{{ t('app.loading') }}</li></template
      >
    </RangeViewer>
  </div>
</template>

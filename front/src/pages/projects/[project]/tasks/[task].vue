<script setup lang="ts">
import { live, useActions, usePath } from '@live-change/vue3-ssr'
import { useI18n } from 'vue-i18n'
import { useRouter } from 'vue-router'
import DeleteButton from '../../../../components/DeleteButton.vue'
import ErrorView from '../../../../components/ErrorView.vue'
import PageFrame from '../../../../components/PageFrame.vue'
import PageSection from '../../../../components/PageSection.vue'
import DueDate from '../../../../tracker/DueDate.vue'
import { useProject } from '../../../../tracker/project.ts'
import ProjectViewers from '../../../../tracker/ProjectViewers.vue'
import StatusTag from '../../../../tracker/StatusTag.vue'
import TaskComments from '../../../../tracker/TaskComments.vue'
import TaskForm from '../../../../tracker/TaskForm.vue'
import TaskNotes from '../../../../tracker/TaskNotes.vue'

const props = defineProps<{ project: string; task: string }>()

const { t } = useI18n()
const path = usePath()
const actions = useActions()
const router = useRouter()
const [{ details, canEdit, isAdmin }, record] = await Promise.all([
  useProject(props.project),
  // Nobody has a role on a task that does not exist, so to a member a refusal means "not found".
  live(path.tracker.task({ task: props.task }), { rejectOnError: false })
])

async function deleteTask(): Promise<void> {
  await actions.tracker.deleteTask({ project: props.project, task: props.task })
  await router.replace(`/projects/${props.project}`)
}
</script>

<template>
  <ErrorView v-if="!details" :status="403" />
  <ErrorView v-else-if="record?.project !== project" :status="404" />
  <PageFrame v-else :title="record.title" :parent="{ label: details.name, to: `/projects/${project}` }">
    <template #actions><ProjectViewers :project /></template>
    <div class="grid gap-6 md:grid-cols-2">
      <PageSection :title="t('tasks.details')">
        <TaskForm v-if="canEdit" :task />
        <p v-else class="flex items-center gap-3">
          <StatusTag :status="record.status" /> <DueDate v-if="record.dueAt" :date="record.dueAt" />
        </p>
      </PageSection>
      <PageSection :title="t('tasks.notes')">
        <TaskNotes v-if="canEdit" :task="record" />
        <p v-else class="whitespace-pre-wrap">{{ record.notes || t('tasks.noNotes') }}</p>
      </PageSection>
    </div>
    <PageSection :title="t('comments.title')"><TaskComments :task :can-delete="isAdmin" /></PageSection>
    <DeleteButton v-if="canEdit" :label="t('tasks.delete')" :warning="t('tasks.deleteWarning')" @confirm="deleteTask" />
  </PageFrame>
</template>

<route lang="json">
{ "props": true, "meta": { "signedIn": true } }
</route>

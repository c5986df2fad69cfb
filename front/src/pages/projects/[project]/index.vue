<script setup lang="ts">
import Button from 'primevue/button'
import { useI18n } from 'vue-i18n'
import { RouterLink } from 'vue-router'
import ErrorView from '../../../components/ErrorView.vue'
import PageFrame from '../../../components/PageFrame.vue'
import MyReminders from '../../../tracker/MyReminders.vue'
import NewTaskForm from '../../../tracker/NewTaskForm.vue'
import { useProject } from '../../../tracker/project.ts'
import ProjectViewers from '../../../tracker/ProjectViewers.vue'
import TaskList from '../../../tracker/TaskList.vue'

const props = defineProps<{ project: string }>()

const { t } = useI18n()
const { details, canEdit } = await useProject(props.project)
</script>

<template>
  <ErrorView v-if="!details" :status="403" />
  <PageFrame v-else :title="details.name" :subtitle="details.description">
    <template #actions>
      <ProjectViewers :project />
      <Button
        :as="RouterLink"
        :to="`/projects/${project}/settings`"
        severity="secondary"
        icon="pi pi-users"
        :label="t('projects.settings')"
      />
    </template>
    <MyReminders />
    <NewTaskForm v-if="canEdit" :project />
    <TaskList :project :can-edit />
  </PageFrame>
</template>

<route lang="json">
{ "props": true, "meta": { "signedIn": true, "followsQuery": true } }
</route>

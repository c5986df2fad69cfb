<script setup lang="ts">
import { useActions } from '@live-change/vue3-ssr'
import { useI18n } from 'vue-i18n'
import { useRouter } from 'vue-router'
import DeleteButton from '../../../components/DeleteButton.vue'
import ErrorView from '../../../components/ErrorView.vue'
import PageFrame from '../../../components/PageFrame.vue'
import PageSection from '../../../components/PageSection.vue'
import MemberTable from '../../../tracker/MemberTable.vue'
import { useProject } from '../../../tracker/project.ts'
import ProjectForm from '../../../tracker/ProjectForm.vue'
import ProjectInvitations from '../../../tracker/ProjectInvitations.vue'

const props = defineProps<{ project: string }>()

const { t } = useI18n()
const actions = useActions()
const router = useRouter()
const { details, isAdmin } = await useProject(props.project)

async function deleteProject(): Promise<void> {
  await actions.tracker.deleteProject({ project: props.project })
  await router.replace('/')
}
</script>

<template>
  <ErrorView v-if="!details" :status="403" />
  <PageFrame v-else :title="t('projects.settings')" :parent="{ label: details.name, to: `/projects/${project}` }">
    <PageSection :title="t('projects.members')"><MemberTable :project :is-admin /></PageSection>
    <template v-if="isAdmin">
      <PageSection :title="t('invitations.title')">
        <ProjectInvitations :key="details.name" :project :name="details.name" />
      </PageSection>
      <PageSection :title="t('projects.details')"><ProjectForm :project /></PageSection>
      <DeleteButton :label="t('projects.delete')" :warning="t('projects.deleteWarning')" @confirm="deleteProject" />
    </template>
  </PageFrame>
</template>

<route lang="json">
{ "props": true, "meta": { "signedIn": true } }
</route>

<script setup lang="ts">
import { RangeViewer } from '@live-change/vue3-components'
import { reverseRange, usePath, type Range } from '@live-change/vue3-ssr'
import Button from 'primevue/button'
import Tag from 'primevue/tag'
import { useI18n } from 'vue-i18n'
import { RouterLink } from 'vue-router'
import PageFrame from '../components/PageFrame.vue'
import MyInvitations from './MyInvitations.vue'
import MyReminders from './MyReminders.vue'
import { objectType, strongestRole } from './project.ts'

const { t } = useI18n()
const path = usePath()

const myProjects = (range: Range) =>
  path.accessControl
    .myAccessesByObjectType({ objectType, ...reverseRange(range) })
    .with((access) => path.tracker.project({ project: access.object }).bind('project'))
</script>

<template>
  <PageFrame :title="t('projects.title')">
    <template #actions>
      <Button :as="RouterLink" to="/projects/new" icon="pi pi-plus" :label="t('projects.new')" />
    </template>
    <MyReminders />
    <MyInvitations />
    <RangeViewer tag="ul" class="grid gap-4 sm:grid-cols-2" :path-function="myProjects">
      <template #default="{ item: { project, roles } }">
        <li v-if="project">
          <RouterLink :to="`/projects/${project.id}`" class="card hover:border-primary block h-full transition-colors">
            <div class="flex items-start justify-between gap-3">
              <h2 class="text-lg font-semibold">{{ project.name }}</h2>
              <Tag severity="secondary" class="shrink-0" :value="t(`members.roles.${strongestRole(roles)}`)" />
            </div>
            <p class="text-muted-color mt-1 line-clamp-2">{{ project.description }}</p>
          </RouterLink>
        </li>
      </template>
      <template #empty>
        <li class="card text-muted-color col-span-full border-dashed py-16 text-center">{{ t('projects.empty') }}</li>
      </template>
    </RangeViewer>
  </PageFrame>
</template>

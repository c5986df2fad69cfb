<script setup lang="ts">
import { live, usePath } from '@live-change/vue3-ssr'
import { useI18n } from 'vue-i18n'
import UserAvatar from '../components/UserAvatar.vue'

const props = defineProps<{ project: string }>()

const { t } = useI18n()
const path = usePath()
const viewers = await live(
  path.tracker
    .projectViewers({ project: props.project })
    .with((viewer) => path.user.displayName({ user: viewer.user }).bind('person'))
)
</script>

<template>
  <div role="group" :aria-label="t('projects.viewers')" class="flex min-h-10 flex-wrap items-center gap-1">
    <span v-if="viewers.length > 0" class="text-muted-color mr-1 text-sm">{{ t('projects.viewers') }}</span>
    <UserAvatar v-for="{ id, person } in viewers" :key="id" :name="person?.name" />
  </div>
</template>

<script setup lang="ts">
import { live, reverseRange, useActions, usePath } from '@live-change/vue3-ssr'
import Message from 'primevue/message'
import { useI18n } from 'vue-i18n'
import { RouterLink } from 'vue-router'

const { t } = useI18n()
const path = usePath()
const actions = useActions()
const reminders = await live(
  path.tracker
    .myUserReminders(reverseRange({ limit: 5 }))
    .with((reminder) => path.tracker.task({ task: reminder.task }).bind('due'))
)
</script>

<template>
  <template v-for="{ id, due } in reminders" :key="id">
    <Message
      v-if="due"
      closable
      severity="warn"
      icon="pi pi-bell"
      :pt="{ closeButton: { 'aria-label': t('reminders.dismiss') } }"
      @close="actions.tracker.deleteMyUserReminder({ reminder: id })"
    >
      {{ t('reminders.due') }}
      <RouterLink :to="`/projects/${due.project}/tasks/${due.id}`" class="underline">{{ due.title }}</RouterLink>
    </Message>
  </template>
</template>

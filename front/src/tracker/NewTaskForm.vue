<script setup lang="ts">
import { actionData, AutoField } from '@live-change/frontend-auto-form'
import Button from 'primevue/button'
import { useI18n } from 'vue-i18n'

const props = defineProps<{ project: string }>()

const { t } = useI18n()
const form = await actionData({
  service: 'tracker',
  action: 'createTask',
  parameters: { project: props.project },
  resetOnDone: true
})
const { data } = form
</script>

<template>
  <form class="flex items-start gap-2" @submit.prevent="form.submit()">
    <AutoField
      v-model="data.title"
      :definition="form.action.properties.title"
      :error="form.propertiesErrors.title"
      class="grow"
      :input-attributes="{ placeholder: t('tasks.new'), 'aria-label': t('tasks.new') }"
    />
    <Button type="submit" class="shrink-0" icon="pi pi-plus" :label="t('tasks.add')" :disabled="!$api.hydrated.value" />
  </form>
</template>

<script setup lang="ts">
import Tag from 'primevue/tag'
import { useI18n } from 'vue-i18n'
import type { Task } from './project.ts'

defineProps<{ status: Task['status'] }>()

const { t } = useI18n()
const severities = { todo: 'secondary', doing: 'info', done: 'success' }
</script>

<template>
  <Tag class="shrink-0" :severity="severities[status]" :value="t(`tasks.fields.status:options.${status}`)" />
</template>

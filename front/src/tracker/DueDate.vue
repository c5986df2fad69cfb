<script setup lang="ts">
import { currentTime, useLocale } from '@live-change/frontend-base'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'

const props = defineProps<{ date: string }>()

const { t } = useI18n()
const { formatDate } = useLocale()
const isLate = computed(() => Date.parse(props.date) < currentTime.value)
</script>

<template>
  <time :datetime="date" class="text-sm" :class="isLate ? 'text-red-700 dark:text-red-400' : 'text-muted-color'">
    {{ t('tasks.due', { date: formatDate(date) }) }}
  </time>
</template>

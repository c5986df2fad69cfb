<script setup lang="ts">
import Avatar from 'primevue/avatar'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'

const props = defineProps<{ name?: string | null }>()

const { t } = useI18n()
const shown = computed(() => props.name || t('app.someone'))
const initials = computed(() =>
  shown.value
    .split(' ', 2)
    .map(([first]) => first)
    .join('')
)
</script>

<template>
  <Avatar
    role="img"
    shape="circle"
    class="bg-primary-100 text-primary-800 dark:bg-primary-900 dark:text-primary-100 shrink-0 text-xs font-semibold uppercase"
    :label="initials"
    :pt="{ root: { title: shown } }"
    :aria-label="shown"
  />
</template>

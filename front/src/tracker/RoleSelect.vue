<script setup lang="ts">
import Select from 'primevue/select'
import { useI18n } from 'vue-i18n'
import { roles, strongestRole } from './project.ts'

defineProps<{ label: string }>()
const held = defineModel<readonly string[]>()

const { t } = useI18n()
</script>

<template>
  <Select
    :aria-label="label"
    :model-value="strongestRole(held)"
    :options="roles"
    :option-label="(role) => t(`members.roles.${role}`)"
    @update:model-value="held = [$event]"
  />
</template>

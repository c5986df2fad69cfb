<script setup lang="ts">
import Message from 'primevue/message'
import { useI18n } from 'vue-i18n'

defineProps<{ text: string }>()

const { t } = useI18n()
const isDevelopment = import.meta.env.DEV
</script>

<template>
  <Message severity="info" icon="pi pi-envelope">
    {{ text }}
    <p v-if="isDevelopment" class="mt-2 font-normal">{{ t('mail.printed') }}</p>
  </Message>
</template>

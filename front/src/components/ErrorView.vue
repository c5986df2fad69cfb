<script setup lang="ts">
import { useResponse } from '@live-change/frontend-base'
import { useHead } from '@unhead/vue'
import Button from 'primevue/button'
import { useI18n } from 'vue-i18n'
import { RouterLink } from 'vue-router'

const props = defineProps<{ status: number }>()
defineEmits<{ retry: [] }>()

const { t } = useI18n()
useResponse({ status: props.status })
useHead({ title: () => t(`errorPage.${props.status}`) })
</script>

<template>
  <section class="flex flex-col items-center gap-4 px-4 py-24 text-center">
    <p class="text-primary text-5xl font-bold" aria-hidden="true">{{ status }}</p>
    <h1 class="text-2xl font-semibold">{{ t(`errorPage.${status}`) }}</h1>
    <Button v-if="status === 500" :label="t('errorPage.retry')" @click="$emit('retry')" />
    <RouterLink to="/" class="link">{{ t('errorPage.home') }}</RouterLink>
  </section>
</template>

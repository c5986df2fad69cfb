<script setup lang="ts">
import { useLocale, ViewRoot } from '@live-change/frontend-base'
import { useClient } from '@live-change/vue3-ssr'
import { useHead } from '@unhead/vue'
import { onMounted, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import ErrorView from './components/ErrorView.vue'
import LanguageSwitch from './components/LanguageSwitch.vue'
import NavBar from './components/NavBar.vue'

const { t } = useI18n()
const client = useClient()
const { captureLocale } = useLocale()
useHead({
  // unhead would take a "%s" in a user's text for a blank to fill in. An invisible character breaks it up.
  titleTemplate: (title) => [title?.replaceAll('%s', '%\u2060s'), t('app.name')].filter(Boolean).join(' · ')
})

// With a user's time zone stored, the server renders dates as their browser would.
onMounted(() =>
  watch(
    () => client.value.user,
    (user) => user && captureLocale(),
    { immediate: true }
  )
)
</script>

<template>
  <ViewRoot>
    <template #navbar><NavBar /></template>
    <template #busy><div class="bg-primary fixed inset-x-0 top-0 z-50 h-0.5 animate-pulse" /></template>
    <template #error="{ status, retry }"><ErrorView :status @retry="retry" /></template>
    <template #footer>
      <footer class="flex justify-center p-4"><LanguageSwitch /></footer>
    </template>
  </ViewRoot>
</template>

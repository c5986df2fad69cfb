<script setup lang="ts">
import { useLocale } from '@live-change/vue3-components'
import Button from 'primevue/button'
import { useI18n } from 'vue-i18n'

const { t, locale, availableLocales } = useI18n()
const { updateLocale } = useLocale()

const ownName = (language: string) => new Intl.DisplayNames(language, { type: 'language' }).of(language)
</script>

<template>
  <div role="group" :aria-label="t('app.language')">
    <Button
      v-for="language in availableLocales"
      :key="language"
      text
      size="small"
      class="capitalize"
      :class="{ 'text-muted-color': language !== locale }"
      :lang="language"
      :label="ownName(language)"
      :aria-pressed="language === locale"
      @click="updateLocale({ language })"
    />
  </div>
</template>

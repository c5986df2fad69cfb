<script setup lang="ts">
import { useClient } from '@live-change/vue3-ssr'
import Button from 'primevue/button'
import { useI18n } from 'vue-i18n'
import { RouterLink } from 'vue-router'
import { homeSections, signInOptions } from '../features.ts'

const { t } = useI18n()
const client = useClient()
</script>

<template>
  <div v-if="client.user && homeSections.length > 0">
    <component :is="section" v-for="(section, at) in homeSections" :key="at" />
  </div>
  <div v-else class="mx-auto flex max-w-xl flex-col items-center gap-6 px-4 py-20 text-center">
    <img src="/favicon.svg" alt="" class="size-16" />
    <h1 class="text-4xl font-bold tracking-tight text-balance sm:text-5xl">{{ t('home.title') }}</h1>
    <p class="text-muted-color text-lg text-balance">{{ t(client.user ? 'home.welcome' : 'home.intro') }}</p>
    <template v-if="!client.user">
      <div class="flex gap-3">
        <Button :as="RouterLink" to="/sign-up" :label="t('signUp.title')" />
        <Button :as="RouterLink" to="/sign-in" outlined :label="t('signIn.title')" />
      </div>
      <component :is="option" v-for="(option, at) in signInOptions" :key="at" />
    </template>
  </div>
</template>

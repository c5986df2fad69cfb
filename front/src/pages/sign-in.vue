<script setup lang="ts">
import { actionData } from '@live-change/frontend-auto-form'
import { useI18n } from 'vue-i18n'
import { RouterLink } from 'vue-router'
import ActionForm from '../components/ActionForm.vue'
import PageFrame from '../components/PageFrame.vue'
import { signInOptions } from '../features.ts'

const { t } = useI18n()
// Once there is a user, the `signedOut` guard leads on to the page that was asked for.
const form = await actionData({ service: 'passwordAuthentication', action: 'signInEmail', draft: false })
</script>

<template>
  <PageFrame narrow :title="t('signIn.title')">
    <ActionForm class="card" :form i18n="account.fields." :label="t('signIn.title')" />
    <div class="flex flex-wrap justify-between gap-2 text-sm">
      <RouterLink to="/forgot-password" class="link">{{ t('signIn.forgot') }}</RouterLink>
      <p>
        {{ t('signIn.noAccount') }} <RouterLink to="/sign-up" class="link">{{ t('signUp.title') }}</RouterLink>
      </p>
    </div>
    <component :is="option" v-for="(option, at) in signInOptions" :key="at" />
  </PageFrame>
</template>

<route lang="json">
{ "meta": { "signedOut": true } }
</route>

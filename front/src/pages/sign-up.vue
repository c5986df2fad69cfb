<script setup lang="ts">
import { actionData } from '@live-change/frontend-auto-form'
import { useI18n } from 'vue-i18n'
import { RouterLink } from 'vue-router'
import ActionForm from '../components/ActionForm.vue'
import MailSent from '../components/MailSent.vue'
import PageFrame from '../components/PageFrame.vue'

const { t } = useI18n()
const form = await actionData({ service: 'passwordAuthentication', action: 'signUpEmail', draft: false })
</script>

<template>
  <PageFrame narrow :title="t('signUp.title')">
    <MailSent v-if="form.done.value" :text="t('signUp.sent')" />
    <ActionForm
      v-else
      class="card"
      :form
      :fields="['name', 'email', 'passwordHash']"
      i18n="account.fields."
      :label="t('signUp.title')"
    />
    <p class="text-sm">
      {{ t('signUp.hasAccount') }} <RouterLink to="/sign-in" class="link">{{ t('signIn.title') }}</RouterLink>
    </p>
  </PageFrame>
</template>

<route lang="json">
{ "meta": { "signedOut": true } }
</route>

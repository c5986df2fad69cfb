<script setup lang="ts">
import { actionData } from '@live-change/frontend-auto-form'
import { useI18n } from 'vue-i18n'
import ActionForm from '../components/ActionForm.vue'
import MailSent from '../components/MailSent.vue'
import PageFrame from '../components/PageFrame.vue'

const { t } = useI18n()
const form = await actionData({ service: 'passwordAuthentication', action: 'resetPasswordEmail', draft: false })
</script>

<template>
  <PageFrame narrow :title="t('resetPassword.title')">
    <MailSent v-if="form.done.value" :text="t('resetPassword.sent')" />
    <ActionForm v-else class="card" :form i18n="account.fields." :label="t('resetPassword.send')" />
  </PageFrame>
</template>

<script setup lang="ts">
import { actionData } from '@live-change/frontend-auto-form'
import { useI18n } from 'vue-i18n'
import { useRoute, useRouter } from 'vue-router'
import ActionForm from '../components/ActionForm.vue'
import PageFrame from '../components/PageFrame.vue'

const { t } = useI18n()
const router = useRouter()
const form = await actionData({
  service: 'passwordAuthentication',
  action: 'finishResetPassword',
  // The key is the link's fragment, which no server log sees.
  parameters: { key: useRoute().hash.slice(1) },
  draft: false,
  onDone: () => router.replace('/')
})
</script>

<template>
  <PageFrame narrow :title="t('resetPassword.title')">
    <ActionForm class="card" :form i18n="account.newPassword." :label="t('resetPassword.save')" />
  </PageFrame>
</template>

<script setup lang="ts">
import { actionData } from '@live-change/frontend-auto-form'
import { errorCode, useActions } from '@live-change/vue3-ssr'
import Message from 'primevue/message'
import { onMounted, ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { useRoute } from 'vue-router'
import ActionForm from '../components/ActionForm.vue'
import PageFrame from '../components/PageFrame.vue'

const { t } = useI18n()
const actions = useActions()
const key = useRoute().hash.slice(1)
const refusal = ref<string>()

// The link is enough in the browser that sent the sign-up form. Elsewhere, or after an invitation, a password is needed.
onMounted(() =>
  actions.passwordAuthentication
    .finishSignUp({ key })
    .catch((error) => (refusal.value = key ? errorCode(error) : 'linkExpired'))
)

const form = await actionData({
  service: 'passwordAuthentication',
  action: 'finishSignUp',
  parameters: { key },
  draft: false
})
</script>

<template>
  <PageFrame narrow :title="t('signUp.finish')">
    <p v-if="!refusal" class="text-muted-color">{{ t('app.loading') }}</p>
    <Message v-else-if="refusal === 'linkExpired'" severity="error">{{ t('errors.linkExpired') }}</Message>
    <ActionForm
      v-else
      class="card"
      :form
      :fields="['name', 'passwordHash']"
      i18n="account.fields."
      :label="t('signUp.finish')"
    />
  </PageFrame>
</template>

<route lang="json">
{ "meta": { "signedOut": true } }
</route>

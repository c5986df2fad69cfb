<script setup lang="ts">
import { actionData } from '@live-change/frontend-auto-form'
import { live, useActions, useClient, useFetch, usePath } from '@live-change/vue3-ssr'
import { useI18n } from 'vue-i18n'
import ActionForm from '../components/ActionForm.vue'
import DeleteButton from '../components/DeleteButton.vue'
import PageFrame from '../components/PageFrame.vue'
import PageSection from '../components/PageSection.vue'

const { t } = useI18n()
const path = usePath()
const actions = useActions()
const { user } = useClient().value

const [account, me, password] = await Promise.all([
  live(path.passwordAuthentication.myAccount()),
  useFetch(path.user.displayName({ user })),
  actionData({ service: 'passwordAuthentication', action: 'changePassword', draft: false, resetOnDone: true })
])
const profile = await actionData({
  service: 'user',
  action: 'setMyDisplayName',
  initialValue: { name: me.value?.name },
  draft: false
})
</script>

<template>
  <PageFrame
    narrow
    :title="t('account.title')"
    :subtitle="account && t('account.signedInAs', { email: account.email })"
  >
    <PageSection :title="t('account.profile')">
      <ActionForm :form="profile" i18n="account.fields." :label="t('account.save')" />
    </PageSection>
    <PageSection v-if="account?.hasPassword" :title="t('account.changePassword')">
      <ActionForm :form="password" i18n="account.newPassword." :label="t('account.changePassword')" />
    </PageSection>
    <DeleteButton
      :label="t('account.delete')"
      :warning="t('account.deleteWarning')"
      @confirm="actions.user.deleteMe()"
    />
  </PageFrame>
</template>

<route lang="json">
{ "meta": { "signedIn": true } }
</route>

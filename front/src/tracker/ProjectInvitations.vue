<script setup lang="ts">
import { ActionButtons, actionData, AutoField } from '@live-change/frontend-auto-form'
import { live, useActions, usePath } from '@live-change/vue3-ssr'
import Button from 'primevue/button'
import { useI18n } from 'vue-i18n'
import { objectType, strongestRole } from './project.ts'
import RoleSelect from './RoleSelect.vue'

const props = defineProps<{ project: string; name: string }>()

const { t } = useI18n()
const path = usePath()
const actions = useActions()
const target = { objectType, object: props.project }

const [pending, form] = await Promise.all([
  live(path.accessControl.objectOwnedAccessInvitations(target)),
  actionData({
    service: 'accessControl',
    action: 'inviteEmail',
    // Until they accept, the invited cannot read the project, so the message names it.
    parameters: { ...target, message: t('invitations.message', { project: props.name }) },
    initialValue: { roles: ['editor'] },
    resetOnDone: true,
    draft: false
  })
])
const { data } = form
</script>

<template>
  <form class="grid items-start gap-3 sm:grid-cols-[1fr_12rem]" @submit.prevent="form.submit()">
    <AutoField
      v-model="data.email"
      :definition="form.action.properties.email"
      :error="form.propertiesErrors.email"
      :label="t('account.fields.email')"
      :input-attributes="{ autocomplete: 'off' }"
    />
    <AutoField :label="t('members.role')"><RoleSelect v-model="data.roles" :label="t('members.role')" /></AutoField>
    <ActionButtons class="col-span-full" :action-form-data="form" :label="t('invitations.send')" />
  </form>
  <ul v-if="pending.length > 0" class="flex flex-col gap-2">
    <li v-for="{ id, contactOrUserType, contactOrUser, roles } in pending" :key="id" class="flex items-center gap-3">
      <p class="flex grow flex-wrap items-baseline justify-between gap-x-3">
        {{ contactOrUser }}
        <small class="text-muted-color">{{
          t('invitations.pending', { role: t(`members.roles.${strongestRole(roles)}`) })
        }}</small>
      </p>
      <Button
        text
        rounded
        severity="secondary"
        class="shrink-0"
        icon="pi pi-times"
        :aria-label="t('invitations.withdraw', { email: contactOrUser })"
        @click="actions.accessControl.resetAccessInvitation({ ...target, contactOrUserType, contactOrUser })"
      />
    </li>
  </ul>
</template>

<script setup lang="ts">
import { live, usePath } from '@live-change/vue3-ssr'
import Button from 'primevue/button'
import { useI18n } from 'vue-i18n'
import { objectType } from './project.ts'

const { t } = useI18n()
const path = usePath()
const invitations = await live(
  path.accessControl
    .myAccessInvitationsByObjectType({ objectType, limit: 20 })
    .with((invitation) => path.user.displayName({ user: invitation.from }).bind('sender'))
    .action('accept', ({ object }) => path.accessControl.acceptInvitation({ objectType, object }))
    .action('decline', ({ object }) => path.accessControl.resetMyAccessInvitation({ objectType, object }))
)
</script>

<template>
  <div
    v-for="invitation in invitations"
    :key="invitation.id"
    class="card border-primary flex flex-wrap items-center gap-3"
  >
    <p class="grow basis-56">
      <b class="font-semibold">{{ t('invitations.from', { name: invitation.sender?.name ?? t('app.someone') }) }}</b>
      {{ invitation.message }}
    </p>
    <Button severity="secondary" :label="t('invitations.decline')" @click="invitation.decline()" />
    <Button :label="t('invitations.accept')" @click="invitation.accept()" />
  </div>
</template>

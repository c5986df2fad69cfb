<script setup lang="ts">
import { synchronizedList } from '@live-change/vue3-components'
import { live, useActions, useClient, usePath } from '@live-change/vue3-ssr'
import Button from 'primevue/button'
import Column from 'primevue/column'
import DataTable from 'primevue/datatable'
import { useI18n } from 'vue-i18n'
import UserAvatar from '../components/UserAvatar.vue'
import { objectType, strongestRole } from './project.ts'
import RoleSelect from './RoleSelect.vue'

const props = defineProps<{ project: string; isAdmin: boolean }>()

const { t } = useI18n()
const path = usePath()
const actions = useActions()
const client = useClient()
const identifiers = { objectType, object: props.project }

const source = await live(
  path.accessControl
    .objectOwnedAccesses(identifiers)
    .with((access) => path.user.displayName({ user: access.sessionOrUser }).bind('person'))
)
const members = synchronizedList({
  source,
  update: actions.accessControl.updateAccess,
  delete: actions.accessControl.resetAccess,
  identifiers,
  objectIdentifiers: ({ sessionOrUserType, sessionOrUser }) => ({ sessionOrUserType, sessionOrUser }),
  debounce: 0
})

type Member = (typeof source.value)[number]
const nameOf = (member: Member) => member.person?.name ?? t('app.someone')
// Admins leave their own role alone, so that a project keeps one.
const canChange = (member: Member) => props.isAdmin && member.sessionOrUser !== client.value.user
</script>

<template>
  <DataTable :value="members.value.value" data-key="id" size="small">
    <Column :header="t('members.name')">
      <template #body="{ data: member }">
        <div class="flex items-center gap-3">
          <UserAvatar :name="member.person?.name" class="max-sm:hidden" /> {{ nameOf(member) }}
        </div>
      </template>
    </Column>
    <Column :header="t('members.role')" class="w-0 whitespace-nowrap">
      <template #body="{ data: member }">
        <div v-if="canChange(member)" class="flex items-center gap-1">
          <RoleSelect
            v-model="member.roles"
            class="w-32 sm:w-40"
            :label="t('members.roleOf', { name: nameOf(member) })"
          />
          <Button
            text
            rounded
            severity="secondary"
            icon="pi pi-times"
            :aria-label="t('members.remove', { name: nameOf(member) })"
            @click="members.delete(member)"
          />
        </div>
        <template v-else>{{ t(`members.roles.${strongestRole(member.roles)}`) }}</template>
      </template>
    </Column>
  </DataTable>
</template>

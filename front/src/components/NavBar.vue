<script setup lang="ts">
import { live, useActions, useApi, useClient, usePath } from '@live-change/vue3-ssr'
import Button from 'primevue/button'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import { RouterLink } from 'vue-router'
import { navEntries } from '../features.ts'
import UserAvatar from './UserAvatar.vue'

const { t } = useI18n()
const { connection } = useApi()
const path = usePath()
const actions = useActions()
const client = useClient()
const entries = computed(() => navEntries.filter(({ signedIn }) => !signedIn || client.value.user))
const me = await live(() => client.value.user && path.user.displayName({ user: client.value.user }))
</script>

<template>
  <header class="border-surface bg-surface-0 dark:bg-surface-900 border-b">
    <a href="#main" class="card not-focus:sr-only absolute top-2 left-2 z-50">{{ t('app.skip') }}</a>
    <nav class="mx-auto flex min-h-15 max-w-4xl flex-wrap items-center gap-x-5 gap-y-2 px-4 py-2">
      <RouterLink to="/" class="flex items-center gap-2 font-semibold">
        <img src="/favicon.svg" alt="" class="size-7" />
        <span class="max-sm:sr-only">{{ t('app.name') }}</span>
      </RouterLink>
      <RouterLink
        v-for="{ label, to } in entries"
        :key="to"
        :to
        class="text-muted-color hover:text-color aria-[current]:text-color"
      >
        {{ t(label) }}
      </RouterLink>
      <div class="ml-auto flex items-center gap-2">
        <template v-if="client.user">
          <RouterLink to="/account">
            <UserAvatar :name="me?.name" />
            <span class="sr-only">{{ t('account.title') }}</span>
          </RouterLink>
          <Button
            text
            rounded
            severity="secondary"
            icon="pi pi-sign-out"
            :title="t('account.signOut')"
            :aria-label="t('account.signOut')"
            @click="actions.user.signOut()"
          />
        </template>
        <template v-else>
          <Button :as="RouterLink" to="/sign-in" text size="small" :label="t('signIn.title')" />
          <Button :as="RouterLink" to="/sign-up" size="small" :label="t('signUp.title')" />
        </template>
      </div>
    </nav>
    <div role="status" class="fixed inset-x-0 bottom-0 z-40">
      <p v-if="connection === 'offline'" class="bg-amber-200 p-2 text-center text-sm text-amber-950">
        {{ t('app.offline') }}
      </p>
    </div>
  </header>
</template>

<script setup lang="ts">
import { useActions } from '@live-change/vue3-ssr'
import Button from 'primevue/button'
import { useI18n } from 'vue-i18n'

const { t } = useI18n()
const { signInAsDemo } = useActions().tracker
</script>

<template>
  <!-- In production the server hides this action, so it has no definition. -->
  <div v-if="signInAsDemo.definition" class="card flex flex-wrap justify-center gap-3 border-dashed">
    <p class="text-muted-color w-full text-center text-sm">{{ t('demo.hint') }}</p>
    <Button
      v-for="role in ['admin', 'editor'] as const"
      :key="role"
      severity="secondary"
      icon="pi pi-user"
      :label="t(`demo.${role}`)"
      @click="signInAsDemo({ role })"
    />
  </div>
</template>

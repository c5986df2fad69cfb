<script setup lang="ts">
import Button from 'primevue/button'
import Dialog from 'primevue/dialog'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'

defineProps<{ label: string; warning: string }>()
defineEmits<{ confirm: [] }>()

const { t } = useI18n()
const isAsking = ref(false)
</script>

<template>
  <div>
    <Button text severity="danger" icon="pi pi-trash" :label @click="isAsking = true" />
    <Dialog v-model:visible="isAsking" modal :header="label" :draggable="false" class="m-4 max-w-md">
      {{ warning }}
      <template #footer>
        <Button autofocus severity="secondary" :label="t('app.cancel')" @click="isAsking = false" />
        <Button severity="danger" :label="t('app.delete')" @click="((isAsking = false), $emit('confirm'))" />
      </template>
    </Dialog>
  </div>
</template>

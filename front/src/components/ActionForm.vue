<script setup lang="ts" generic="Parameters">
import { ActionButtons, AutoEditor, type ActionForm } from '@live-change/frontend-auto-form'

const props = defineProps<{
  /** The result of `actionData`. */
  form: ActionForm<Parameters>
  /** The prefix of the labels' message keys. */
  i18n: string
  /** The text of the submit button. */
  label: string
  /** By default, all that the action takes. */
  fields?: string[]
}>()

const { data } = props.form
</script>

<template>
  <form class="flex flex-col gap-4" @submit.prevent="form.submit()">
    <AutoEditor
      v-model="data"
      :definition="form.action"
      :editable-properties="fields ?? form.editableProperties"
      :errors="form.propertiesErrors"
      :i18n
    />
    <ActionButtons :action-form-data="form" :label />
  </form>
</template>

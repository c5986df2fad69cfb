<script setup lang="ts">
import { actionData } from '@live-change/frontend-auto-form'
import { RangeViewer, useLocale } from '@live-change/vue3-components'
import { getId, reverseRange, useActions, usePath, type Range } from '@live-change/vue3-ssr'
import Button from 'primevue/button'
import { useI18n } from 'vue-i18n'
import ActionForm from '../components/ActionForm.vue'
import UserAvatar from '../components/UserAvatar.vue'

const props = defineProps<{ task: string; canDelete: boolean }>()

const { t } = useI18n()
const { formatDate } = useLocale()
const path = usePath()
const actions = useActions()

const comments = (range: Range) =>
  path.tracker
    .taskOwnedComments({ task: props.task, ...reverseRange(range) })
    .with((comment) => path.user.displayName({ user: comment.author }).bind('writer'))

const form = await actionData({
  service: 'tracker',
  action: 'createComment',
  parameters: { task: props.task },
  resetOnDone: true
})
</script>

<template>
  <ActionForm :form :fields="['text']" i18n="comments.fields." :label="t('comments.send')" />
  <RangeViewer tag="ul" class="flex flex-col gap-4" :path-function="comments">
    <template #default="{ item: comment }">
      <li class="flex items-start gap-3">
        <UserAvatar :name="comment.writer?.name" />
        <div class="grow">
          <b class="mr-2 font-semibold">{{ comment.writer?.name ?? t('app.someone') }}</b>
          <time :datetime="comment.createdAt" class="text-muted-color inline-block text-sm">{{
            formatDate(comment.createdAt)
          }}</time>
          <p class="whitespace-pre-wrap">{{ comment.text }}</p>
        </div>
        <Button
          v-if="canDelete"
          text
          rounded
          severity="secondary"
          class="shrink-0"
          icon="pi pi-trash"
          :aria-label="t('comments.delete')"
          @click="actions.tracker.deleteComment({ task, comment: getId(comment) })"
        />
      </li>
    </template>
    <template #empty
      ><li class="text-muted-color">{{ t('comments.empty') }}</li></template
    >
  </RangeViewer>
</template>

<script setup lang="ts">
import { useHead } from '@unhead/vue'
import { RouterLink } from 'vue-router'

const props = defineProps<{
  title: string
  subtitle?: string | null
  /** The page above this one. */
  parent?: { label: string; to: string }
  narrow?: boolean
}>()

useHead({ title: () => props.title })
</script>

<template>
  <div class="mx-auto flex flex-col gap-6 px-4 py-8 wrap-anywhere" :class="narrow ? 'max-w-md' : 'max-w-4xl'">
    <div class="flex flex-wrap items-end justify-between gap-4">
      <div class="grow basis-56">
        <RouterLink v-if="parent" :to="parent.to" class="text-muted-color hover:text-color mb-1 inline-block text-sm">
          <i class="pi pi-arrow-left mr-1 text-xs" aria-hidden="true" /> {{ parent.label }}
        </RouterLink>
        <h1 class="text-2xl font-semibold">{{ title }}</h1>
        <p v-if="subtitle" class="text-muted-color mt-1">{{ subtitle }}</p>
      </div>
      <slot name="actions" />
    </div>
    <slot />
  </div>
</template>

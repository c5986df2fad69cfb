<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ title: string }>()

const id = useId()
</script>

<template>
  <section class="card flex min-w-0 flex-col gap-4" :aria-labelledby="id">
    <h2 :id class="text-lg font-semibold">{{ title }}</h2>
    <slot />
  </section>
</template>

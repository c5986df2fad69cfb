<script setup lang="ts">
import ErrorView from '../components/ErrorView.vue'
</script>

<template>
  <ErrorView :status="404" />
</template>

<script setup lang="ts">
import { useI18n } from 'vue-i18n'
import PageFrame from '../../components/PageFrame.vue'
import ProjectForm from '../../tracker/ProjectForm.vue'

const { t } = useI18n()
</script>

<template>
  <PageFrame narrow :title="t('projects.new')" :parent="{ label: t('projects.title'), to: '/' }">
    <ProjectForm class="card" />
  </PageFrame>
</template>

<route lang="json">
{ "meta": { "signedIn": true } }
</route>

<script setup lang="ts">
import type { DocumentView } from '../../src/documents/view.ts';
import DocumentCard from './DocumentCard.vue';

defineProps<{ documents: DocumentView[] }>();
</script>

<template>
  <ul class="panel bare-list">
    <li v-for="document in documents" :key="document.callCode">
      <DocumentCard :document="document" :large="documents.length === 1" />
    </li>
  </ul>
</template>

<style scoped>
ul {
  padding: 0;
  overflow: hidden;
}

li + li {
  border-top: 1px solid var(--line);
}
</style>

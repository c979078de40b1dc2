<script setup lang="ts">
import { RouterLink } from 'vue-router';
import type { DocumentView } from '../../../src/documents/view.ts';
import DocumentList from '../../components/DocumentList.vue';
import SectionPanel from '../../components/SectionPanel.vue';

const LISTED = 5;

defineProps<{ title: string; documents: DocumentView[]; to: string; linkLabel: string }>();
</script>

<template>
  <SectionPanel :title>
    <template #actions><RouterLink :to>{{ linkLabel }}</RouterLink></template>
    <DocumentList class="list" :documents="documents.slice(0, LISTED)" />
  </SectionPanel>
</template>

<style scoped>
.list.list {
  margin: -4px -16px -16px;
  border-width: 1px 0 0;
  border-radius: 0 0 var(--radius) var(--radius);
}
</style>

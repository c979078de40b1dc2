<script setup lang="ts">
import type { DocumentView } from '../../../src/documents/view.ts';
import ResubmitButton from '../../components/approvals/ResubmitButton.vue';
import DocumentCard from '../../components/DocumentCard.vue';
import MoreButton from '../../components/MoreButton.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { t } from '../../kit/localizer.ts';
import { usePages } from '../../kit/paging.ts';

const props = defineProps<{
  title: string;
  hint: string;
  load: (cursor: string | null) => Promise<{ documents: DocumentView[]; next: string | null }>;
}>();
const list = usePages(
  async (cursor) => {
    const { documents, next } = await props.load(cursor);
    return { items: documents.filter(({ status }) => status !== 'void'), next };
  },
  { live: ['documents'] },
);
</script>

<template>
  <SectionPanel v-if="list.data?.items.length" :title :hint>
    <div v-for="document in list.data.items" :key="document.callCode" class="row">
      <div class="about">
        <DocumentCard :document />
        <p v-if="document.approval?.reason" class="muted reason">
          {{ t('approvals.said', { name: document.approval.by ?? '', reason: document.approval.reason }) }}
        </p>
      </div>
      <slot :document />
      <ResubmitButton :call-code="document.callCode" />
    </div>
    <MoreButton :pages="list" />
  </SectionPanel>
</template>

<style scoped>
.about {
  flex: 1 1 260px;
  min-width: 0;
}

.reason {
  padding-left: 10px;
  overflow-wrap: anywhere;
}
</style>

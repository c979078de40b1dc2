<script setup lang="ts">
import { ReceiptText } from 'lucide-vue-next';
import { computed } from 'vue';
import type { DocumentView } from '../../src/documents/view.ts';
import { categoryName, topicName } from '../kit/catalog.ts';
import { nameOf, pageOf, pictureOf, totalOf } from '../kit/documents.ts';
import { day } from '../kit/format.ts';
import { t } from '../kit/localizer.ts';
import AppLink from './AppLink.vue';
import StatusTags from './StatusTags.vue';
import ThumbPicture from './ThumbPicture.vue';

const props = defineProps<{ document: DocumentView; large?: boolean }>();
const details = computed(() => {
  const { date, category, topic, paidWith, tags = [] } = props.document;
  const labels = [paidWith === 'own' && t('fields.paidWith.own'), tags.map((tag) => `#${tag}`).join(' ')];
  return [date && day(date), category ? categoryName(category) : topicName(topic), ...labels]
    .filter(Boolean)
    .join(' · ');
});
</script>

<template>
  <AppLink class="card" :class="{ large, void: document.status === 'void' }" :to="pageOf(document.callCode)">
    <ThumbPicture :src="pictureOf(document, 240)" :icon="ReceiptText" />
    <span class="facts">
      <span class="headline">
        <strong class="clip grow">{{ nameOf(document) }}</strong>
        <strong class="total">{{ totalOf(document) }}</strong>
      </span>
      <span class="row muted details">{{ details }}<StatusTags :document="document" /></span>
      <span class="mono muted clip">{{ document.callCode }}</span>
    </span>
  </AppLink>
</template>

<style scoped>
.card {
  --thumb-width: 46px;
  --thumb-height: 56px;

  display: flex;
  align-items: center;
  gap: 12px;
  min-width: 0;
  padding: 10px 14px 10px 10px;
  color: inherit;
  text-decoration: none;
  outline-offset: -2px;
}

.card:hover {
  background: var(--page);
}

.large {
  --thumb-width: 58px;
  --thumb-height: 70px;
}

.facts {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
}

.headline {
  display: flex;
  align-items: baseline;
  gap: 12px;
}

strong {
  font-weight: 600;
}

.large strong {
  font-size: 16px;
}

.large .total {
  font-size: 18px;
}

.void .total {
  color: var(--muted);
  text-decoration: line-through;
}

.details {
  gap: 2px 8px;
  font-size: 13px;
}

.mono {
  font-size: 11px;
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import type { DocumentView } from '../../../src/documents/view.ts';
import CountAsButtons from '../../components/CountAsButtons.vue';
import { topicName } from '../../kit/catalog.ts';
import { fieldName } from '../../kit/documents.ts';
import { instant, money } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';

const props = defineProps<{ document: DocumentView }>();
const priced = (amount: string | null): string | null =>
  amount && props.document.currency ? money(amount, props.document.currency) : amount;

const facts = computed(() => {
  const { callCode, title, topic, number, tax, doubts, file, filedAt } = props.document;
  return [
    [t('documents.callCode'), callCode],
    [fieldName('title'), title],
    [fieldName('topic'), topicName(topic)],
    [fieldName('number'), number],
    [fieldName('tax'), priced(tax)],
    [fieldName('doubts'), doubts.map(fieldName).join(', ')],
    [fieldName('file'), file?.name],
    [t('documents.filed'), instant(filedAt)],
  ].filter(([, value]) => value);
});
</script>

<template>
  <div class="lists">
    <dl>
      <template v-for="([ name, value ], position) in facts" :key="position">
        <dt class="muted">{{ name }}</dt>
        <dd>{{ value }}</dd>
      </template>
    </dl>
    <dl v-if="document.items.length" class="items">
      <template v-for="({ description, quantity, amount }, position) in document.items" :key="position">
        <dt>{{ quantity && quantity !== 1 ? `${quantity} × ` : '' }}{{ description }}</dt>
        <dd>{{ priced(amount) }}</dd>
      </template>
    </dl>
    <div v-if="document.total" class="row counting"><CountAsButtons :document /></div>
  </div>
</template>

<style scoped>
.lists {
  display: flex;
  flex-wrap: wrap;
  gap: 16px 48px;
  padding: 4px clamp(4px, 3vw, 40px);
  font-size: 13px;
  overflow-wrap: anywhere;
}

dl {
  display: grid;
  flex: 1 1 280px;
  grid-template-columns: 80px minmax(0, 1fr);
  align-content: start;
  gap: 2px 12px;
  margin: 0;
}

dd {
  margin: 0;
}

.counting {
  flex-basis: 100%;
}

.items {
  grid-template-columns: minmax(0, 1fr) auto;
}

.items dd {
  text-align: right;
}
</style>

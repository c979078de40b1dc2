<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { NButton, useMessage } from 'naive-ui';
import { computed } from 'vue';
import type { DocumentView } from '../../../src/documents/view.ts';
import IconButton from '../../components/IconButton.vue';
import MenuButton from '../../components/MenuButton.vue';
import { useAction } from '../../kit/action.ts';
import { messageOf } from '../../kit/api.ts';
import { categoryOptions } from '../../kit/catalog.ts';
import { useConfirm } from '../../kit/confirm.ts';
import { type DocumentChange, fieldName, revise } from '../../kit/documents.ts';
import { count } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import ExportButton from './ExportButton.vue';
import JoinButton from './JoinButton.vue';

const props = defineProps<{ documents: DocumentView[]; selected: Set<string> }>();
const emit = defineEmits<{ changed: [] }>();
const toast = useMessage();
const confirm = useConfirm();
const some = (...statuses: string[]): DocumentView[] =>
  props.documents.filter(({ status }) => statuses.includes(status));

/** One after another. A refusal stops the rest, which stay ticked for another try. */
const apply = useAction(async (documents: DocumentView[], change: DocumentChange) => {
  try {
    for (const { callCode } of documents) {
      await revise(callCode, change).catch((error: unknown) => {
        throw new Error(`${callCode}: ${messageOf(error)}`);
      });
      props.selected.delete(callCode);
    }
  } finally {
    emit('changed');
  }
  props.selected.clear();
  const { length } = documents;
  toast.success(t('documents.bulk.changed', { count: length }));
});

async function voidAll(): Promise<void> {
  const documents = some('filed', 'review');
  const agreed = await confirm({
    title: t('documents.bulk.void.title', { count: documents.length }),
    text: t('documents.bulk.void.text'),
    yes: t('documents.voidDocument'),
  });
  if (agreed) await apply.run(documents, { voided: true });
}

const categories = computed(() =>
  categoryOptions().map(({ value, label }) => ({ label, run: () => apply.run(props.documents, { category: value }) })),
);
</script>

<template>
  <section class="panel row" :aria-label="t('documents.bulk.selection')">
    <IconButton :icon="X" :label="t('documents.bulk.clear')" @click="selected.clear()" />
    <strong role="status">{{ count(documents.length) }} {{ t('documents.bulk.selected') }}</strong>
    <MenuButton :label="fieldName('category')" :choices="categories" :busy="apply.busy" />
    <NButton v-if="some('review').length" @click="apply.run(some('review'), { confirm: true })">{{
      t('common.confirm')
    }}</NButton>
    <NButton v-if="some('filed', 'review').length" @click="voidAll">{{ t('documents.voidDocument') }}</NButton>
    <NButton v-if="some('void').length" @click="apply.run(some('void'), { voided: false })">{{
      t('documents.restore')
    }}</NButton>
    <JoinButton :documents />
    <ExportButton :filter="{ callCodes: documents.map(({ callCode }) => callCode) }" />
  </section>
</template>

<style scoped>
section {
  position: sticky;
  bottom: 16px;
  z-index: 3;
  align-self: center;
  justify-content: center;
  padding: 8px;
  border-color: var(--edge);
  box-shadow: 0 6px 24px rgb(0 0 0 / 18%);
}

strong {
  margin-right: 12px;
  font-weight: 600;
}
</style>

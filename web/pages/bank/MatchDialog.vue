<script setup lang="ts">
import { NCheckbox, NCheckboxGroup, NInput } from 'naive-ui';
import { computed, ref } from 'vue';
import type { LineView, ShareView } from '../../../src/bank/view.ts';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import LoadState from '../../components/LoadState.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useDebounced } from '../../kit/debounced.ts';
import { day, money } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';

const props = defineProps<{ line: LineView }>();
const emit = defineEmits<{ close: []; changed: [] }>();
const typed = ref('');
const search = useDebounced(typed);
const chosen = ref<string[]>([]);
const load = useLoad(
  () => api.get('/api/bank/lines/:id/documents', { params: { id: props.line.id }, query: { q: search.value } }),
  { watch: search },
);

/** What is ticked stays in the list through another search, so that nothing is matched unseen. */
const papers = computed<ShareView[]>((before = []) => {
  const found = load.data?.documents ?? [];
  return [...before.filter(({ id }) => chosen.value.includes(id) && !found.some((one) => one.id === id)), ...found];
});
const match = useAction(async () => {
  await api.post('/api/bank/lines/:id/answer', {
    params: { id: props.line.id },
    body: { answer: 'match', callCodes: chosen.value },
  });
  emit('changed');
  emit('close');
});
</script>

<template>
  <FormDialog
    show
    :title="t('bank.whatPaid')"
    :submit-label="t('bank.confirm')"
    :busy="match.busy"
    :disabled="!chosen.length"
    @update:show="emit('close')"
    @submit="match.run()"
  >
    <p class="muted">
      {{ line.description }} · {{ day(line.date) }} · <span class="sum">{{ money(line.amount, line.currency) }}</span>
    </p>
    <FormField :label="t('bank.searchPaper')"><NInput v-model:value="typed" clearable placeholder="" /></FormField>
    <LoadState :load>
      <NCheckboxGroup v-if="papers.length" v-model:value="chosen" class="stack papers">
        <NCheckbox v-for="{ id, name, date, amount, currency } in papers" :key="id" :value="id">
          {{ name }}
          <span class="muted">· {{ date && day(date) }} · <span class="sum">{{ money(amount, currency) }}</span></span>
        </NCheckbox>
      </NCheckboxGroup>
      <p v-else class="muted">{{ t('bank.noPaper') }}</p>
    </LoadState>
  </FormDialog>
</template>

<style scoped>
/* A line may otherwise break after the minus sign. */
.sum {
  white-space: nowrap;
}

.papers {
  gap: 8px;
  max-height: 40dvh;
  overflow-y: auto;
}
</style>

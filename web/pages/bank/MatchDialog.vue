<script setup lang="ts">
import { NCheckbox, NCheckboxGroup, NInput } from 'naive-ui';
import { ref } from 'vue';
import type { LineView } from '../../../src/bank/view.ts';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import LoadState from '../../components/LoadState.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { day, money } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';

const props = defineProps<{ line: LineView }>();
const emit = defineEmits<{ close: []; changed: [] }>();
const search = ref('');
const chosen = ref<string[]>([]);
const load = useLoad(
  () => api.get('/api/bank/lines/:id/documents', { params: { id: props.line.id }, query: { q: search.value } }),
  { watch: search },
);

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
    <p class="muted">{{ line.description }} · {{ day(line.date) }} · {{ money(line.amount, line.currency) }}</p>
    <FormField :label="t('bank.searchPaper')"><NInput v-model:value="search" clearable placeholder="" /></FormField>
    <LoadState v-slot="{ data }" :load>
      <NCheckboxGroup v-if="data.documents.length" v-model:value="chosen" class="stack papers">
        <NCheckbox v-for="{ id, name, date, amount, currency } in data.documents" :key="id" :value="id">
          {{ name }} <span class="muted">· {{ date && day(date) }} · {{ money(amount, currency) }}</span>
        </NCheckbox>
      </NCheckboxGroup>
      <p v-else class="muted">{{ t('bank.noPaper') }}</p>
    </LoadState>
  </FormDialog>
</template>

<style scoped>
.papers {
  gap: 8px;
  max-height: 40dvh;
  overflow-y: auto;
}
</style>

<script setup lang="ts">
import { NButton, NSelect, NSwitch, useMessage } from 'naive-ui';
import { computed, reactive, ref } from 'vue';
import type { PolicyView } from '../../../server/routes/policy.ts';
import type { Person } from '../../../src/people/person.ts';
import BreachList from '../../components/approvals/BreachList.vue';
import FormField from '../../components/FormField.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { money } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import { me } from '../../kit/session.ts';
import LimitRows from './LimitRows.vue';
import { amountOf, limitOf, rowOf } from './limit-rows.ts';

const props = defineProps<{ policy: PolicyView; people: Person[] }>();
const emit = defineEmits<{ saved: [] }>();
const toast = useMessage();
const { asksApproval, approverIds, approvalAbove, receiptAbove, categoryLimits, usualLimits } = props.policy;
const draft = reactive({
  asksApproval,
  approverIds,
  approvalAbove: approvalAbove.map(rowOf),
  receiptAbove: receiptAbove.map(rowOf),
  categoryLimits: categoryLimits.map(rowOf),
});
const showErrors = ref(false);

const approvers = props.people.flatMap(({ id, name, role, disabled }) =>
  (role !== 'member' && !disabled) || approverIds.includes(id) ? { value: id, label: name } : [],
);
const usual = usualLimits.find(({ currency }) => currency === me.value?.currency) ?? usualLimits[0];
const warnings = computed(() =>
  props.policy.otherWorkflows.map(({ name, isReplaced }) =>
    t(isReplaced ? 'policy.replaces' : 'policy.alsoAsks', { name }),
  ),
);

const save = useAction(async () => {
  const approvalRows = draft.approvalAbove.filter((row) => draft.asksApproval || amountOf(row));
  const lacksCategory = draft.categoryLimits.some(({ category }) => !category);
  showErrors.value =
    lacksCategory || ![...approvalRows, ...draft.receiptAbove, ...draft.categoryLimits].every(amountOf);
  if (showErrors.value) return;
  const limits = {
    approvalAbove: approvalRows.map(limitOf),
    receiptAbove: draft.receiptAbove.map(limitOf),
    categoryLimits: draft.categoryLimits.map((row) => ({ ...limitOf(row), category: row.category ?? '' })),
  };
  await api.patch('/api/admin/policy', { body: { ...draft, ...limits } });
  toast.success(t('common.saved'));
  emit('saved');
});
</script>

<template>
  <form class="stack" @submit.prevent="save.run()">
    <SectionPanel :title="t('policy.approval')" :hint="t('policy.approvalHint')">
      <BreachList :messages="warnings" />
      <FormField :label="t('policy.asksApproval')"><NSwitch v-model:value="draft.asksApproval" /></FormField>
      <FormField :label="t('policy.approvers')" :hint="t('policy.approversHint')">
        <NSelect
          v-model:value="draft.approverIds"
          multiple
          filterable
          :options="approvers"
          :placeholder="t('policy.manager')"
        />
      </FormField>
      <template v-if="draft.asksApproval">
        <p v-if="usual && !draft.approvalAbove.length" class="muted">
          {{ t('policy.usual', { amount: money(usual.amount, usual.currency) }) }}
        </p>
        <LimitRows
          v-model="draft.approvalAbove"
          :label="t('policy.approvalAbove')"
          :add-label="t('policy.addApproval')"
          :show-errors
        />
      </template>
    </SectionPanel>
    <SectionPanel :title="t('policy.receipts')" :hint="t('policy.receiptsHint')">
      <LimitRows
        v-model="draft.receiptAbove"
        :label="t('policy.receiptAbove')"
        :add-label="t('policy.addReceipt')"
        :show-errors
      />
    </SectionPanel>
    <SectionPanel :title="t('policy.categories')" :hint="t('policy.categoriesHint')">
      <LimitRows
        v-model="draft.categoryLimits"
        by-category
        :label="t('policy.atMost')"
        :add-label="t('policy.addCategory')"
        :show-errors
      />
    </SectionPanel>
    <div class="row">
      <NButton type="primary" attr-type="submit" :loading="save.busy">{{ t('common.save') }}</NButton>
      <p class="grow muted">{{ t('policy.neverBlocks') }}</p>
    </div>
  </form>
</template>

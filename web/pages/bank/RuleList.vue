<script setup lang="ts">
import { ListFilter, Trash2 } from 'lucide-vue-next';
import { NButton, NInput, NSelect, useMessage } from 'naive-ui';
import { reactive, ref } from 'vue';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import IconButton from '../../components/IconButton.vue';
import ItemRow from '../../components/ItemRow.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { categoryName, categoryOptions } from '../../kit/catalog.ts';
import { optionsFrom } from '../../kit/choices.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import { ACTION_LABELS, KIND_LABELS } from './labels.ts';

const toast = useMessage();
const load = useLoad(() => api.get('/api/bank/rules'), { live: ['bank'] });
const adding = ref(false);
const draft = reactive({
  kind: 'fee' as keyof typeof KIND_LABELS,
  text: '',
  action: 'file' as keyof typeof ACTION_LABELS,
  category: null as string | null,
});

const add = useAction(async () => {
  const { kind, text, action, category } = draft;
  const body = { ...(kind === 'text' ? { text } : { kind }), action, category: category ?? undefined };
  toast.success(t('bank.ruleTook', { count: (await api.post('/api/bank/rules', { body })).count }));
  adding.value = false;
});
const remove = useAction((id: string) => api.delete('/api/bank/rules/:id', { params: { id } }));
</script>

<template>
  <SectionPanel :title="t('bank.rules')" :hint="t('bank.rulesHint')">
    <template #actions><NButton @click="adding = true">{{ t('bank.addRule') }}</NButton></template>
    <ul v-if="load.data?.rules.length" class="bare-list">
      <ItemRow
        v-for="{ id, kind, text, action, category } in load.data.rules"
        :key="id"
        :icon="ListFilter"
        :title="kind ? t(KIND_LABELS[kind]) : `“${text}”`"
        :detail="[t(ACTION_LABELS[action]), category && categoryName(category)].filter(Boolean).join(' · ')"
      >
        <IconButton :icon="Trash2" :label="t('bank.removeRule')" @click="remove.run(id)" />
      </ItemRow>
    </ul>
    <FormDialog
      v-model:show="adding"
      :title="t('bank.addRule')"
      :submit-label="t('common.save')"
      :busy="add.busy"
      @submit="add.run()"
    >
      <FormField :label="t('bank.whichLines')">
        <NSelect v-model:value="draft.kind" :options="optionsFrom(KIND_LABELS)" />
      </FormField>
      <FormField v-if="draft.kind === 'text'" :label="t('bank.words')"
        ><NInput v-model:value="draft.text" placeholder="" /></FormField
      >
      <FormField :label="t('bank.whatToDo')">
        <NSelect v-model:value="draft.action" :options="optionsFrom(ACTION_LABELS)" />
      </FormField>
      <FormField v-if="draft.action === 'file'" :label="t('fields.category')"
        ><NSelect
          v-model:value="draft.category"
          filterable
          tag
          clearable
          placeholder=""
          :options="categoryOptions()"
        /></FormField
      >
    </FormDialog>
  </SectionPanel>
</template>

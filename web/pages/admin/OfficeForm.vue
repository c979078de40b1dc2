<script setup lang="ts">
import { NButton, NInput, NSelect, useMessage } from 'naive-ui';
import { reactive } from 'vue';
import type { OfficeView } from '../../../src/office/office.ts';
import FormField from '../../components/FormField.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { t } from '../../kit/localizer.ts';
import { currencyOptions } from '../../kit/regions.ts';

const props = defineProps<{ office: OfficeView }>();
const toast = useMessage();
const { name, aliases, taxId, currency } = props.office;
const draft = reactive({ name, taxId, aliases: aliases.join('\n'), currency: currency ?? undefined });

const save = useAction(async () => {
  await api.patch('/api/admin/office', { body: { ...draft, aliases: draft.aliases.split('\n') } });
  toast.success(t('common.saved'));
});
</script>

<template>
  <SectionPanel :title="t('office.title')" :hint="t('office.hint')">
    <form class="stack" @submit.prevent="save.run()">
      <div class="field-pair">
        <FormField :label="t('office.name')">
          <NInput v-model:value="draft.name" placeholder="" :maxlength="200" />
        </FormField>
        <FormField :label="t('office.taxId')">
          <NInput v-model:value="draft.taxId" placeholder="" :maxlength="50" />
        </FormField>
        <FormField :label="t('office.aliases')" :hint="t('office.aliasesHint')">
          <NInput v-model:value="draft.aliases" type="textarea" placeholder="" :autosize="{ minRows: 2 }" />
        </FormField>
        <FormField :label="t('fields.currency')">
          <NSelect v-model:value="draft.currency" filterable :options="currencyOptions()" />
        </FormField>
      </div>
      <div class="row">
        <NButton type="primary" attr-type="submit" :loading="save.busy">{{ t('common.save') }}</NButton>
      </div>
    </form>
  </SectionPanel>
</template>

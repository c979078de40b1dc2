<script setup lang="ts">
import { CreditCard } from 'lucide-vue-next';
import { NButton, NInput, NSelect, useMessage } from 'naive-ui';
import { ref } from 'vue';
import type { AccountView } from '../../../src/bank/account.ts';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import ItemRow from '../../components/ItemRow.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { t } from '../../kit/localizer.ts';

defineProps<{ accounts: AccountView[]; people: { id: string; name: string }[] }>();
const toast = useMessage();
const draft = ref<AccountView | null>(null);

const save = useAction(async ({ id, name, holderId }: AccountView) => {
  await api.patch('/api/bank/accounts/:id', { params: { id }, body: { name, holderId } });
  draft.value = null;
});

const remind = useAction(async ({ id }: AccountView) => {
  const { asked } = await api.post('/api/bank/accounts/:id/remind', { params: { id } });
  toast.info(asked ? t('bank.reminded', { count: asked }) : t('bank.none.missing'));
});
</script>

<template>
  <SectionPanel :title="t('bank.accounts')" :hint="t('bank.holderHint')">
    <ul class="bare-list">
      <ItemRow
        v-for="account in accounts"
        :key="account.id"
        :icon="CreditCard"
        :title="account.name"
        :detail="account.holder ?? t('bank.nobody')"
      >
        <div class="row">
          <NButton v-if="account.holder" :disabled="remind.busy" @click="remind.run(account)">{{
            t('bank.remind')
          }}</NButton>
          <NButton @click="draft = { ...account }">{{ t('bank.change') }}</NButton>
        </div>
      </ItemRow>
    </ul>
    <FormDialog
      v-if="draft"
      show
      :title="t('bank.account')"
      :submit-label="t('common.save')"
      :busy="save.busy"
      @update:show="draft = null"
      @submit="save.run(draft)"
    >
      <FormField :label="t('common.name')"
        ><NInput v-model:value="draft.name" placeholder="" :maxlength="80" /></FormField
      >
      <FormField :label="t('bank.holder')">
        <NSelect
          v-model:value="draft.holderId"
          :options="people.map(({ id, name }) => ({ value: id, label: name }))"
          clearable
          :placeholder="t('bank.nobody')"
        />
      </FormField>
    </FormDialog>
  </SectionPanel>
</template>
